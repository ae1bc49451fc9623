import { describe } from "vitest";
import { REAL } from "../../../test/engines";
import { HAS_BARDIC, HAS_TADS } from "../../../test/toolchain";
import { bardicWalkthroughTests, tadsWalkthroughTests } from "../../../test/walkthrough-suite";

describe.skipIf(!HAS_BARDIC)("in Bardic", () => bardicWalkthroughTests(REAL));
describe.skipIf(!HAS_TADS)("in FrobTADS", () => tadsWalkthroughTests(REAL));
