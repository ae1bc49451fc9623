import { describe } from "vitest";
import { REAL } from "../../../test/engines";
import { bardicPanelTests, tadsPanelTests } from "../../../test/panel-suite";
import { HAS_BARDIC, HAS_TADS } from "../../../test/toolchain";

describe.skipIf(!HAS_BARDIC)("in Bardic", () => bardicPanelTests(REAL));
describe.skipIf(!HAS_TADS)("in FrobTADS", () => tadsPanelTests(REAL));
