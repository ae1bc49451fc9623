// Installs the packages, unless they are all there.
import { installMissing } from "./tools.mjs";

installMissing();
