apiVersion: apps/v1
kind: Deployment
metadata: { name: web }
spec:
  replicas: 1 # until the launch
  selector:
    matchLabels: &labels { app: web }
  template:
    metadata: { labels: *labels }
    spec:
      containers:
      - name: web
        image: shop/web:2.4
      volumes:
      - name: keys
        secret: { secretName: keys, defaultMode: 0400 }
---
apiVersion: v1
kind: Service
metadata: { name: web }
spec:
  selector: { app: web }
  ports:
  - { port: 80, targetPort: 8080 }
---
apiVersion: v1
kind: ConfigMap
metadata: { name: banner }
data:
  text: |
    Opening soon.
