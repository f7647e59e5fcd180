export { reportServers as setup } from "@enumkit/test-databases";
