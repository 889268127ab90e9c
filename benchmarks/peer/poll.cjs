// The peer in a bare loop: asks a daum bike for X70 as fast as incyclist-devices can, until it is killed.
const path = require("node:path");
const { autoDetect } = require("@serialport/bindings-cpp");
const { SerialInterface } = require("incyclist-devices");

// The package exports only an adapter that polls once a second, so its line is taken from inside.
const Daum = require(path.join(path.dirname(require.resolve("incyclist-devices")), "serial/daum/premium/comms.js")).default;

async function poll(port) {
  const serial = SerialInterface.getInstance({ ifaceName: "serial", binding: autoDetect() });
  const bike = new Daum({ serial, path: port });
  if (!(await bike.connect())) {
    throw new Error(`cannot open ${port}`);
  }
  for (;;) {
    await bike.getTrainingData().then(
      () => console.log("sample"),
      () => new Promise((resolve) => setImmediate(resolve)),
    );
  }
}

poll(process.argv[2]);
