import { readdirSync, readFileSync } from "node:fs";
import { Project } from "./project.js";

const project = new Project();

function show(line: string): void {
  const { code, stdout, stderr } = project.enumkit(line);
  console.log(`$ enumkit ${line}\n${stderr}${stdout}(exit code ${code})\n`);
}

try {
  console.log("# The first release is locked.");
  project.switchTo("first");
  show("lock src/enums.ts");

  console.log("# A careless change fails CI.");
  project.switchTo("careless");
  show("check src/enums.ts");

  console.log("# With aliases added, the removal is left to decide.");
  project.switchTo("second");
  show("migration src/enums.ts --out migrations");
  show("migration src/enums.ts --out migrations --remap ServerStatus.deleting=deleted");
  show("lock src/enums.ts --allow-breaking");
  show("check src/enums.ts --frozen");

  for (const file of readdirSync(project.path("migrations"))) {
    console.log(`# migrations/${file}\n${readFileSync(project.path("migrations", file), "utf8")}`);
  }
} finally {
  project.remove();
}
