import { isFields } from "../data/data-document.js";
import { childOf, itemsOf, type Node, named, qualified, type Trail, textOf } from "./site.js";
import { visitSchema } from "./visit-schema.js";
import type { Visitor, Walk } from "./walk.js";

const METHODS = ["get", "put", "post", "delete", "options", "head", "patch", "trace", "query"];

/** A parameter or a header. Swagger 2 has the schema's keywords on the parameter itself. */
const visitParameter: Visitor = (walk, node, before) => {
  const { name, in: location } = node.value;
  const isBody = location === "body";
  const within = typeof location === "string" && !isBody ? qualified(before, location) : before;
  const trail = before.defines && !before.before ? before : named(within, isBody ? "request" : (textOf(name) ?? ""));
  visitSchema(walk, node, trail);
  visitBody(walk, node, trail);
};

/** Whatever has a schema, or one for each media type: a parameter, a request body, a response. */
const visitBody: Visitor = (walk, node, trail) => {
  walk.visit(visitSchema, childOf(node, "schema"), trail, node.value);
  walk.visit(visitSchema, childOf(node, "itemSchema"), qualified(trail, "item"), node.value);
  const content = childOf(node, "content");
  const hasOne = isFields(content.value) && Object.keys(content.value).length === 1;
  walk.visitEach(visitBody, content, (type) => (hasOne ? trail : qualified(trail, type.replace(/^.*\//, ""))));
  walk.visitEach(visitBody, childOf(node, "encoding"), (property) => named(trail, property));
  walk.visitEach(visitHeader, childOf(node, "headers"), (name) => named(trail, name));
};

const visitHeader: Visitor = (walk, node, trail) => {
  visitSchema(walk, node, trail);
  visitBody(walk, node, trail);
};

function visitShared(walk: Walk, node: Node, trail: Trail): void {
  for (const item of itemsOf(childOf(node, "parameters"))) walk.visit(visitParameter, item, named(trail, ""));
  for (const server of itemsOf(childOf(node, "servers"))) {
    walk.visitEach(visitSchema, childOf(server, "variables"), (name) => named(named(trail, "server"), name));
  }
}

const visitPathItem: Visitor = (walk, node, { word }) => {
  const route = word.replace(/\{(\w[^}]*)\}/g, "by $1");
  visitShared(walk, node, { word: route });
  for (const method of METHODS) walk.visit(visitOperation, childOf(node, method), { word: `${method} ${route}` });
};

const visitOperation: Visitor = (walk, node, { word }) => {
  const trail = { word: textOf(node.value.operationId) ?? word };
  visitShared(walk, node, trail);
  walk.visit(visitBody, childOf(node, "requestBody"), named(trail, "request"));
  const responseTrail = (status: string): Trail => qualified(named(trail, "response"), status);
  walk.visitEach(visitBody, childOf(node, "responses"), unlessExtension(responseTrail));
  walk.visitEach(visitCallback, childOf(node, "callbacks"), (name) => ({ word: `${trail.word} ${name}` }));
};

const visitCallback: Visitor = (walk, node, { word }) => {
  for (const key of Object.keys(node.value)) walk.visit(visitPathItem, childOf(node, key), { word });
};

function unlessExtension(trailOf: (key: string) => Trail): (key: string) => Trail | undefined {
  return (key) => (key.startsWith("x-") ? undefined : trailOf(key));
}

const COMPONENTS = {
  parameters: visitParameter,
  headers: visitHeader,
  requestBodies: visitBody,
  responses: visitBody,
  callbacks: visitCallback,
  pathItems: visitPathItem,
};

const visitComponents: Visitor = (walk, node) => {
  for (const field of ["schemas", "definitions"]) {
    walk.visitEach(visitSchema, childOf(node, field), (word) => ({ word, defines: "schema" }));
  }
  for (const [field, visitor] of Object.entries(COMPONENTS)) {
    walk.visitEach(visitor, childOf(node, field), (word) => ({ word, defines: "component" }));
  }
};

/** The root of an OpenAPI or Swagger document. Swagger keeps its components in the root. */
export const visitApi: Visitor = (walk, node, trail) => {
  walk.visit(visitComponents, childOf(node, "components"), trail);
  visitComponents(walk, node, trail);
  visitShared(walk, node, { word: "" });
  for (const field of ["paths", "x-ms-paths", "webhooks", "x-webhooks"]) {
    walk.visitEach(
      visitPathItem,
      childOf(node, field),
      unlessExtension((word) => ({ word })),
    );
  }
};
