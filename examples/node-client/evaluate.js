// Evaluates one design over TLS, from the proto files alone.
//
//   npm ci
//   MECHRULES_TOKEN=… node evaluate.js HOST:PORT CA.pem

import { randomUUID } from "node:crypto";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import grpc from "@grpc/grpc-js";
import protoLoader from "@grpc/proto-loader";

const [address, caFile] = process.argv.slice(2);

const definition = protoLoader.loadSync("mechrules/v1/rules_service.proto", {
  includeDirs: [fileURLToPath(new URL("../../proto", import.meta.url))],
  enums: String,
  defaults: true,
});
const { RulesService } = grpc.loadPackageDefinition(definition).mechrules.v1;
const client = new RulesService(address, grpc.credentials.createSsl(caFile && readFileSync(caFile)));

const metadata = new grpc.Metadata();
metadata.set("authorization", `Bearer ${process.env.MECHRULES_TOKEN}`);

const request = {
  // Sending this same request again after UNAVAILABLE gives the same record, never a second one.
  requestId: randomUUID(),
  design: {
    id: "pinch-roll-3",
    part: "TBJ16SB",
    inputs: {
      power: { stringValue: "3.7 kW" },
      speed: { structValue: { fields: { value: { numberValue: 1800 }, unece: { stringValue: "RPM" } } } },
      angle: { stringValue: "5°" },
      temperature: { stringValue: "40 °C" },
    },
  },
};

client.evaluate(request, metadata, { deadline: Date.now() + 30_000 }, (error, response) => {
  client.close();
  if (error) {
    console.error(`${grpc.status[error.code]}: ${error.details}`);
    process.exitCode = 2;
    return;
  }
  const { part, verdict, findings, governingRule, recordId } = response.result;
  const governing = findings.find((finding) => finding.rule === governingRule);
  console.log(`${verdict} ${part}: ${governing.title}. ${governing.message}`);
  console.log(`record ${recordId}`);
  // Name what is allowed. UNKNOWN and CONSULT are not passes.
  process.exitCode = ["STATUS_PASS", "STATUS_WARN"].includes(verdict) ? 0 : 1;
});
