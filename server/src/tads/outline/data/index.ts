// Written by `npm run outline`. The tables are in the notation of ../table.ts.

import adv3Contents from "./adv3/contents.txt?raw";
import adv3Core from "./adv3/core.txt?raw";
import adv3English from "./adv3/english.txt?raw";
import adv3ExtensionsCombinereports from "./adv3/extensions/combinereports.txt?raw";
import adv3ExtensionsCquotes from "./adv3/extensions/cquotes.txt?raw";
import adv3ExtensionsCustmsg from "./adv3/extensions/custmsg.txt?raw";
import adv3ExtensionsCustombanner from "./adv3/extensions/custombanner.txt?raw";
import adv3ExtensionsCustomstatus from "./adv3/extensions/customstatus.txt?raw";
import adv3ExtensionsNewnames from "./adv3/extensions/newnames.txt?raw";
import adv3ExtensionsOpenstate from "./adv3/extensions/openstate.txt?raw";
import adv3ExtensionsPathfind from "./adv3/extensions/pathfind.txt?raw";
import adv3ExtensionsShowtranscript from "./adv3/extensions/showtranscript.txt?raw";
import adv3ExtensionsSimpleattachable from "./adv3/extensions/simpleattachable.txt?raw";
import adv3ExtensionsSmartaccompany from "./adv3/extensions/smartaccompany.txt?raw";
import adv3ExtensionsSubtime from "./adv3/extensions/subtime.txt?raw";
import adv3ExtensionsTcommand from "./adv3/extensions/tcommand.txt?raw";
import adv3LiteContents from "./adv3Lite/contents.txt?raw";
import adv3LiteCore from "./adv3Lite/core.txt?raw";
import adv3LiteEnglish from "./adv3Lite/english.txt?raw";
import adv3LiteExtensionsBeliefcalcs from "./adv3Lite/extensions/beliefcalcs.txt?raw";
import adv3LiteExtensionsBrightness from "./adv3Lite/extensions/brightness.txt?raw";
import adv3LiteExtensionsCmdhelp from "./adv3Lite/extensions/cmdhelp.txt?raw";
import adv3LiteExtensionsCollective from "./adv3Lite/extensions/collective.txt?raw";
import adv3LiteExtensionsConsultsuggs from "./adv3Lite/extensions/consultsuggs.txt?raw";
import adv3LiteExtensionsCustombanner from "./adv3Lite/extensions/custombanner.txt?raw";
import adv3LiteExtensionsDynamicregion from "./adv3Lite/extensions/dynamicregion.txt?raw";
import adv3LiteExtensionsEventlistitem from "./adv3Lite/extensions/eventlistitem.txt?raw";
import adv3LiteExtensionsFactrel from "./adv3Lite/extensions/factrel.txt?raw";
import adv3LiteExtensionsFootnote from "./adv3Lite/extensions/footnote.txt?raw";
import adv3LiteExtensionsFueled from "./adv3Lite/extensions/fueled.txt?raw";
import adv3LiteExtensionsLookdir from "./adv3Lite/extensions/lookdir.txt?raw";
import adv3LiteExtensionsMobilecollectivegroup from "./adv3Lite/extensions/mobilecollectivegroup.txt?raw";
import adv3LiteExtensionsMultimethtia from "./adv3Lite/extensions/multimethtia.txt?raw";
import adv3LiteExtensionsObjtime from "./adv3Lite/extensions/objtime.txt?raw";
import adv3LiteExtensionsPostures from "./adv3Lite/extensions/postures.txt?raw";
import adv3LiteExtensionsProxyexits from "./adv3Lite/extensions/proxyexits.txt?raw";
import adv3LiteExtensionsRelations from "./adv3Lite/extensions/relations.txt?raw";
import adv3LiteExtensionsRoomparts from "./adv3Lite/extensions/roomparts.txt?raw";
import adv3LiteExtensionsRules from "./adv3Lite/extensions/rules.txt?raw";
import adv3LiteExtensionsScenetopic from "./adv3Lite/extensions/scenetopic.txt?raw";
import adv3LiteExtensionsSensory from "./adv3Lite/extensions/sensory.txt?raw";
import adv3LiteExtensionsSignals from "./adv3Lite/extensions/signals.txt?raw";
import adv3LiteExtensionsSubtime from "./adv3Lite/extensions/subtime.txt?raw";
import adv3LiteExtensionsSymconn from "./adv3Lite/extensions/symconn.txt?raw";
import adv3LiteExtensionsSysrules from "./adv3Lite/extensions/sysrules.txt?raw";
import adv3LiteExtensionsThoughtsuggs from "./adv3Lite/extensions/thoughtsuggs.txt?raw";
import adv3LiteExtensionsTiaaction from "./adv3Lite/extensions/tiaaction.txt?raw";
import adv3LiteExtensionsViewport from "./adv3Lite/extensions/viewport.txt?raw";
import adv3LiteExtensionsWeight from "./adv3Lite/extensions/weight.txt?raw";
import adv3LiteFormer from "./adv3Lite/former.txt?raw";
import systemContents from "./system/contents.txt?raw";
import systemCore from "./system/core.txt?raw";
import systemExtensionsDynfunc from "./system/extensions/dynfunc.txt?raw";
import systemExtensionsReflect from "./system/extensions/reflect.txt?raw";
import systemExtensionsTadsnet from "./system/extensions/tadsnet.txt?raw";
import systemExtensionsWebui from "./system/extensions/webui.txt?raw";

export const TABLES: ReadonlyMap<string, string> = new Map([
  ["adv3/contents", adv3Contents],
  ["adv3/core", adv3Core],
  ["adv3/english", adv3English],
  ["adv3/extensions/combinereports", adv3ExtensionsCombinereports],
  ["adv3/extensions/cquotes", adv3ExtensionsCquotes],
  ["adv3/extensions/custmsg", adv3ExtensionsCustmsg],
  ["adv3/extensions/custombanner", adv3ExtensionsCustombanner],
  ["adv3/extensions/customstatus", adv3ExtensionsCustomstatus],
  ["adv3/extensions/newnames", adv3ExtensionsNewnames],
  ["adv3/extensions/openstate", adv3ExtensionsOpenstate],
  ["adv3/extensions/pathfind", adv3ExtensionsPathfind],
  ["adv3/extensions/showtranscript", adv3ExtensionsShowtranscript],
  ["adv3/extensions/simpleattachable", adv3ExtensionsSimpleattachable],
  ["adv3/extensions/smartaccompany", adv3ExtensionsSmartaccompany],
  ["adv3/extensions/subtime", adv3ExtensionsSubtime],
  ["adv3/extensions/tcommand", adv3ExtensionsTcommand],
  ["adv3Lite/contents", adv3LiteContents],
  ["adv3Lite/core", adv3LiteCore],
  ["adv3Lite/english", adv3LiteEnglish],
  ["adv3Lite/extensions/beliefcalcs", adv3LiteExtensionsBeliefcalcs],
  ["adv3Lite/extensions/brightness", adv3LiteExtensionsBrightness],
  ["adv3Lite/extensions/cmdhelp", adv3LiteExtensionsCmdhelp],
  ["adv3Lite/extensions/collective", adv3LiteExtensionsCollective],
  ["adv3Lite/extensions/consultsuggs", adv3LiteExtensionsConsultsuggs],
  ["adv3Lite/extensions/custombanner", adv3LiteExtensionsCustombanner],
  ["adv3Lite/extensions/dynamicregion", adv3LiteExtensionsDynamicregion],
  ["adv3Lite/extensions/eventlistitem", adv3LiteExtensionsEventlistitem],
  ["adv3Lite/extensions/factrel", adv3LiteExtensionsFactrel],
  ["adv3Lite/extensions/footnote", adv3LiteExtensionsFootnote],
  ["adv3Lite/extensions/fueled", adv3LiteExtensionsFueled],
  ["adv3Lite/extensions/lookdir", adv3LiteExtensionsLookdir],
  ["adv3Lite/extensions/mobilecollectivegroup", adv3LiteExtensionsMobilecollectivegroup],
  ["adv3Lite/extensions/multimethtia", adv3LiteExtensionsMultimethtia],
  ["adv3Lite/extensions/objtime", adv3LiteExtensionsObjtime],
  ["adv3Lite/extensions/postures", adv3LiteExtensionsPostures],
  ["adv3Lite/extensions/proxyexits", adv3LiteExtensionsProxyexits],
  ["adv3Lite/extensions/relations", adv3LiteExtensionsRelations],
  ["adv3Lite/extensions/roomparts", adv3LiteExtensionsRoomparts],
  ["adv3Lite/extensions/rules", adv3LiteExtensionsRules],
  ["adv3Lite/extensions/scenetopic", adv3LiteExtensionsScenetopic],
  ["adv3Lite/extensions/sensory", adv3LiteExtensionsSensory],
  ["adv3Lite/extensions/signals", adv3LiteExtensionsSignals],
  ["adv3Lite/extensions/subtime", adv3LiteExtensionsSubtime],
  ["adv3Lite/extensions/symconn", adv3LiteExtensionsSymconn],
  ["adv3Lite/extensions/sysrules", adv3LiteExtensionsSysrules],
  ["adv3Lite/extensions/thoughtsuggs", adv3LiteExtensionsThoughtsuggs],
  ["adv3Lite/extensions/tiaaction", adv3LiteExtensionsTiaaction],
  ["adv3Lite/extensions/viewport", adv3LiteExtensionsViewport],
  ["adv3Lite/extensions/weight", adv3LiteExtensionsWeight],
  ["adv3Lite/former", adv3LiteFormer],
  ["system/contents", systemContents],
  ["system/core", systemCore],
  ["system/extensions/dynfunc", systemExtensionsDynfunc],
  ["system/extensions/reflect", systemExtensionsReflect],
  ["system/extensions/tadsnet", systemExtensionsTadsnet],
  ["system/extensions/webui", systemExtensionsWebui],
]);
