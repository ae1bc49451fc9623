import "./command.test";
import "./server.test";
import "./toolchain.test";
