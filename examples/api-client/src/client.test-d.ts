import type { MemberOf } from "@enumkit/core";
import { expectTypeOf, test } from "vitest";
import { Client } from "./client.js";
import { Arch, BalancingPolicy, LoadBalancers, Servers } from "./resources.js";

test("a resource takes only its own options, and gives its own type", async () => {
  const client = new Client("");
  // @ts-expect-error a load balancer's options
  client.create(Servers, { policy: BalancingPolicy.RoundRobin });
  // @ts-expect-error another enum's member
  client.create(LoadBalancers, { policy: Arch.I686 });
  expectTypeOf((await client.get(Servers, "1")).arch).toEqualTypeOf<MemberOf<typeof Arch>>();
});
