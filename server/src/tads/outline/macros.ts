// Our own stand-ins for the libraries' macros. They declare the same things and mention the same names as the real
// ones, which is all that analysis needs; none is ever run.

const list = (words: string): string[] => words.trim().split(/\s+/);

/** One `#define` for each word. */
function each(words: string, definition: (word: string) => string): string {
  return list(words)
    .map((word) => `#define ${definition(word)}`)
    .join("\n");
}

/** One `#define` for each `name=value`. */
function pairs(words: string, definition: (name: string, value: string) => string): string {
  return each(words, (word) => definition(word.slice(0, word.indexOf("=")), word.slice(word.indexOf("=") + 1)));
}

const values = (words: string): string => pairs(words, (name, value) => `${name} (${value})`);
const signals = (words: string): string => pairs(words, (name, signal) => `${name} throw new ${signal}Signal`);
const forwards = (words: string): string => pairs(words, (name, callee) => `${name}(a...) ${callee}(a)`);

/** The properties by which an action finds its handlers. */
function handlerProperties(roles: string, phases: string): string {
  const property = (role: string, phase: string): string =>
    `${phase === "verify" ? "ver" : phase}${role}Prop = &${phase}${role}##verb`;
  return list(roles)
    .flatMap((role) => list(phases).map((phase) => property(role, phase)))
    .join(" ");
}

/** Handlers that pass each phase on to those of `verb`. */
function passOn(role: string, phases: string, holder = ""): string {
  const handler = (phase: string): string =>
    `${phase}() { ${phase === "preCond" || phase === "remap" ? "return " : ""}${holder}${phase}${role}##verb; }`;
  return list(phases).map(handler).join(" ");
}

function handlerMacros(roles: string, phases: string): string {
  const without = (phase: string): string => phases.replace(phase, "");
  return [
    "#define objFor(role, verb) propertyset '*' ## #@role ## #@verb",
    `#define asObjFor(role, verb) { ${passOn("##role", phases)} }`,
    each(roles, (role) => `${role.toLowerCase()}For(verb) objFor(${role}, verb)`),
    each(roles, (role) => `as${role}For(verb) asObjFor(${role}, verb)`),
    each(roles, (role) => `as${role}WithoutActionFor(verb) { ${passOn(role, without("action"))} action() { } }`),
    each(roles, (role) => `as${role}WithoutVerifyFor(verb) { ${passOn(role, without("verify"))} }`),
  ].join("\n");
}

/** Macros that only give a verdict in `verify`. */
function verdicts(bare: string, withArguments: string, add: (name: string, args: string) => string): string {
  return `${each(bare, (name) => `${name} ${add(name, "")}`)}\n${each(withArguments, (name) => `${name}(a...) ${add(name, "a")}`)}`;
}

export const SYSTEM_MACROS = `
${signals("breakLoop=BreakLoop")}
#define _tads_io_say(text) tadsSay(text)
#define perInstance(value) (self.(targetprop) = (value))
${each("Black White Red Blue Green Yellow Cyan Aqua Magenta Silver Gray Maroon Purple Fuchsia Lime Olive Navy Teal", (name) => `Color${name} toInteger('${name}')`)}
#define ColorRGB(r, g, b) ((r) * 65536 + (g) * 256 + (b))
${pairs("getTokVal=1 getTokType=2 getTokOrig=3", (name, at) => `${name}(item) ((item)[${at}])`)}
${pairs("Name=1 Pat=2 Type=3 Val=4 Test=5", (name, at) => `tokRule${name}(item) ((item)[${at}])`)}
`;

/** What adv3 and adv3Lite have in common. */
const SHARED = `
+ property location;
dictionary cmdDict;
${values(`gActor=libGlobal.curActor gAction=libGlobal.curAction gPlayerChar=libGlobal.playerChar
  gExitLister=libGlobal.exitListerObj gHintManager=libGlobal.hintManagerObj gLibMessages=libGlobal.libMessageObj
  gTopicText=gTopic.getTopicText`)}
${signals("exit=Exit exitAction=ExitAction abortImplicit=AbortImplicit")}
${forwards("gSetKnown=gPlayerChar.setKnowsAbout gSetSeen=gPlayerChar.setHasSeen gMessageParams=gAction.setMessageParams")}
${each("System I Topic Literal", (kind) => `Define${kind}Action(verb) DefineAction(verb, ${kind}Action)`)}
${each("T TI", (kind) => `Define${kind}Action(verb) Define${kind}ActionSub(verb, ${kind}Action)`)}
`;

/** What each language of adv3 defines for itself, and adv3Lite for all. */
const GRAMMAR = `
#define VerbRule(tag) grammar predicate(tag):
${each("Dobj Iobj", (role) => `single${role} singleNoun->${role.toLowerCase()}Match`)}
${each("dobj iobj", (role) => `${role}List nounList->${role}Match`)}
#define singleDir directionName->dirMatch
#define tSel(now, then) (gameMain.usePastTense ? (then) : (now))
#define setPastTense(past) (gameMain.usePastTense = (past))
${pairs("withPresent=nil withPast=true", (name, past) => `${name}(code) withTense(${past}, code)`)}
`;

const ADV3_PHASES = "preCond remap verify check action";

const capitalised = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);

export const ADV3_MACROS = `
${SHARED}
${values(`gDobj=gAction.getDobj gIobj=gAction.getIobj gTopic=gAction.getTopic gLiteral=gAction.getLiteral
  gTentativeDobj=gAction.getTentativeDobj gTentativeIobj=gAction.getTentativeIobj gIssuingActor=libGlobal.curIssuingActor
  gVerifyResults=libGlobal.curVerifyResults gTranscript=mainOutputStream.curTranscript`)}
${forwards("gReveal=conversationManager.setRevealed gSynthMessageParam=gAction.synthMessageParam")}
#define gRevealed(key) (conversationManager.revealedNameTab[key] != nil)
#define gActionIs(verb) gAction.actionOfKind(verb##Action)
#define gActionIn(verb...) (verb#foreach/gAction.actionOfKind(verb##Action)/||/)
#define canInherit() propInherited(targetprop)
#define asExit(way) = static way.createUnlistedProxy()
#define ListerCustomFlag(bit) static (inherited.nextCustomFlag << (bit))
${each("dbgShowGrammarList dbgShowGrammarWithCaption", (name) => `${name}(a...)`)}
${each("Dobj Iobj", (role) => `${role.toLowerCase()}Msg(text) (g${role} == self ? text : nil)`)}

${handlerMacros("Dobj Iobj", ADV3_PHASES)}
${each("Dobj Iobj", (role) => `actorState${role}For(verb) { ${passOn(role, ADV3_PHASES, "curState.")} }`)}
#define remapTo(verb, a...) { remap = [verb##Action, ##a] }
#define maybeRemapTo(when, verb, a...) { remap = ((when) ? [verb##Action, ##a] : inherited) }
#define mapPushTravelIobj(push, go) iobjFor(push) { verify() { gAction.verifyPushTravelIobj(self, go##Action); } }
#define mapPushTravelHandlers(push, go) mapPushTravelIobj(push, go) dobjFor(push) asDobjFor(PushTravel)

#define DefineAction(verb, parents...) class verb##Action: parents baseActionClass = verb##Action
#define DefineConvIAction(verb) DefineAction(verb, ConvIAction)
#define DefineTActionSub(verb, parent) DefineAction(verb, parent) ${handlerProperties("Dobj", ADV3_PHASES)}
#define DefineTIActionSub(verb, parent) DefineTActionSub(verb, parent) ${handlerProperties("Iobj", ADV3_PHASES)}
#define BaseDefineTopicTAction(verb, role, parent) DefineTActionSub(verb, parent) whichMessageTopic = role
${each("Topic ConvTopic", (kind) => `Define${kind}TAction(verb, role) BaseDefineTopicTAction(verb, role, ${kind}TAction)`)}
#define DefineLiteralTAction(verb, role) DefineTActionSub(verb, LiteralTAction) whichMessageLiteral = role

${verdicts(
  "logical dangerous nonObvious",
  "logicalRank logicalRankOrd illogical illogicalNow illogicalAlready illogicalSelf inaccessible",
  (name, args) => `gVerifyResults.addResult(new ${capitalised(name.replace(/Rank.*/, ""))}VerifyResult(${args}))`,
)}
${pairs(
  `defaultReport=Default defaultDescReport=DefaultDesc cosmeticSpacingReport=CosmeticSpacing extraReport=Extra
  mainReport=Main reportBefore=Before reportAfter=After reportFailure=Fail reportQuestion=Question`,
  (name, kind) => `${name}(a...) gTranscript.addReport(new ${kind}CommandReport(a))`,
)}
${each("replace nested new", (how) => `${how}ActorAction(who, verb, a...) _${how}Action(who, verb##Action, ##a)`)}
${each("replace nested new tryImplicit", (how) => `${how}Action(verb, a...) _${how}Action(gActor, verb##Action, ##a)`)}
#define tryImplicitActionMsg(text, verb, a...) _tryImplicitAction(text, verb##Action, ##a)
${each("Dobj Iobj Literal Topic", (part) => `askFor${part}(verb) verb##Action.retryWithMissing${part}(gAction)`)}
`;

export const ENGLISH_MACROS = `
${GRAMMAR}
${pairs("Number=numberPhrase->num Topic=topicPhrase->topic Literal=literalPhrase->literal", (name, item) => `single${name} ${item}Match`)}
`;

const LITE_PHASES = `${ADV3_PHASES} report`;

/** The grammar slots, such as `multiDobj`, for each kind of phrase and each role. */
const LITE_SLOTS = list("Dobj=dobj Iobj=iobj Acc=acc Aobj=acc")
  .map((pair) => pair.split("="))
  .map(([role, match]) =>
    pairs(
      `multi=nounList topic=topicPhrase literal=literalPhrase numeric=numberPhrase`,
      (kind, phrase) => `${kind}${role} ${phrase}->${match}Match`,
    ),
  )
  .join("\n");

export const ADV3LITE_MACROS = `
${SHARED}
${GRAMMAR}
${LITE_SLOTS}
${each("singleAcc singleAobj", (name) => `${name} singleNoun->accMatch`)}
${each("accList aobjList", (name) => `${name} nounList->accMatch`)}
#define numberDobj numericDobj
${values(`gDobj=gAction.curDobj gIobj=gAction.curIobj gAobj=gAction.curAobj gAcc=gAction.curAobj gLiteral=gAction.literal
  gNumber=gAction.num gTopic=gAction.curTopic gTopicMatch=gTopic.getBestMatch gCommand=libGlobal.curCommand
  gTentativeDobj=gCommand.dobjs gTentativeIobj=gCommand.iobjs gVerifyDobj=gDobj gVerifyIobj=gIobj
  gVerifyList=gAction.verifyList gLastAction=libGlobal.lastAction gLastCommand=libGlobal.lastCommand
  gActionList=gAction.actionList gActionListStr=makeListStr(gActionList) gActionListObj=gActionList[1]
  gLocation=gPlayerChar.location gRoom=gPlayerChar.getOutermostRoom gActorRoom=gActor.getOutermostRoom
  gTurns=libGlobal.totalTurns gExtraHintManager=libGlobal.extraHintManagerObj gOutStream=outputManager.curOutputStream
  gCommandToks=gCommand.verbProd.tokenList gVerbWord=gCommandToks[1] gVerbPhrase=gCommand.getCommandPhrase
  gLastTopic=libGlobal.lastTopicMentioned gLastFact=libGlobal.lastFactMentioned
  gMood=getActor.mood gStance=getActor.stance`)}
${signals("abort=AbortAction exitCommandLine=ExitCommandLine")}
${forwards(`gRevealed=libGlobal.getRevealed gReveal=libGlobal.setRevealed gUnreveal=libGlobal.setUnrevealed
  gKnown=gPlayerChar.knowsAbout pcKnows=gPlayerChar.knowsAbout npcKnows=getActor.knowsAbout
  gInformed=getActor.informedAbout gFact=factManager.getFact gFactDesc=factManager.getFactDesc
  gTentativeDobjIn=gTentativeDobj.overlapsWith gTentativeIobjIn=gTentativeIobj.overlapsWith
  gToksInclude=gCommandToks.indexOf gActionIs=gAction.ofKind RNF=revealNewFact INF=informNewFact`)}
#define gActionIn(verb...) (verb#foreach/gAction.ofKind(verb)/||/)
#define gTravelActionIs(way) (gAction.direction == way##Dir)
#define BV(belief) (belief)
#define reportAfter(text) (gCommand.afterReports += (text))
#define reportPostImplicit(text) (gCommand.postImplicitReports += (text))
#define STRINGIZE(text) _STRINGIZE(text)
#define _STRINGIZE(text) #@text
#define Msg(id, text) #@id, text
${pairs("DMsg=message BMsg=buildMessage", (name, callee) => `${name}(id, a...) ${callee}(#@id, a)`)}
#define IfDebug(key, code) { }
${each("Instead Nested", (how) => `go${how}(way) do${how}(Go, way##Dir)`)}
${each("Dobj Iobj Aobj Acc DobjX IobjX AobjX AccX", (role) => `askFor${role}(verb) askMissingObject(verb, nil)`)}
#define sLoc(part) subLocation = &remap##part

#define asExit(way) : UnlistedProxyConnector { direction = way##Dir }
#define asExitListed(way) : UnlistedProxyConnector { isConnectorListed = true direction = way##Dir }
#define ulExit(to) : UnlistedTravelConnector { destination = to }
${pairs("ulMsgExit=Unlisted tcMsg=", (name, kind) => `${name}(to, text) : ${kind}TravelConnector { destination = to travelDesc = text }`)}

${handlerMacros("Dobj Iobj Aobj", LITE_PHASES)}
#define remapTo(verb, a...) { remap = [verb, ##a] }
#define maybeRemapTo(when, verb, a...) { remap = ((when) ? [verb, ##a] : inherited) }
#define accFor(verb) aobjFor(verb)
#define asAccFor(verb) asAobjFor(verb)
${verdicts(
  "logical dangerous nonObvious",
  "logicalRank illogical illogicalNow illogicalAlready illogicalSelf inaccessible implausible",
  (_, args) => `gAction.addVerifyResult(new VerifyResult(${args}))`,
)}

#define DefineAction(verb, parents...) verb: parents baseActionClass = verb
#define DefineTActionSub(verb, parent) DefineAction(verb, parent) ${handlerProperties("Dobj", LITE_PHASES)}
#define DefineTIActionSub(verb, parent) DefineTActionSub(verb, parent) ${handlerProperties("Iobj", LITE_PHASES)}
#define DefineTIAActionSub(verb, parent) DefineTIActionSub(verb, parent) ${handlerProperties("Aobj", LITE_PHASES)}
#define DefineTIAAction(verb) DefineTIAActionSub(verb, TIAAction)
#define DefineNumericAction(verb) DefineAction(verb, NumericAction)
${each("Literal Topic Numeric", (kind) => `Define${kind}TAction(verb) DefineTActionSub(verb, ${kind}TAction)`)}
#define DefSTAVR(verb, words) VerbRule(verb) words : VerbProduction action = verb
${pairs("IVerb=I TVerb=T TVerbS=T TIVerb=TI TIVerbS=TI", (name, kind) => `Define${name}(verb, words, a...) DefSTAVR(verb, words); Define${kind}Action(verb)`)}
#define DefSTA(verb, way) verb: SpecialTravelAction travelProp = way
#define DefSpecialTravel(verb, way, words) DefSTAVR(verb, words); DefSTA(verb, way)
#define MMTIAction(verb) ${list("verify check action")
  .map((phase) => `${phase}##verb(Object a, Object b) { }`)
  .join(" ")} modify verb mmAction(a, b) { }
#define tvo Thing verobj
#define DefSignal(id, text) id##Signal: Signal name = #@text handleProp = &handle_##id
#define DefMood(id) id##Mood: Mood name = #@id
#define DefStance(id, points) id##Stance: Stance name = #@id score = points
#define Sta(who, id, whom) [who, id##Stance, whom]
${["Mood", "Stance"]
  .flatMap((kind) => [
    `#define a${kind}(who) (who.${kind.toLowerCase()})`,
    `#define a${kind}In(who, id...) (a${kind}(who) is in (id#foreach/id##${kind}/,/))`,
    `#define a${kind}Is(who, id) (a${kind}(who) == id##${kind})`,
    `#define aSet${kind}(who, id) who.set${kind === "Mood" ? kind : "StanceToward"}(id##${kind})`,
    each(`${kind}In ${kind}Is Set${kind}`, (name) => `g${name}(a...) a${name}(getActor, a)`),
  ])
  .join("\n")}

// These are macros only in later versions, and ordinary names in games written for earlier ones.
property skip, more, input, waitKey, stop, rnull, nextrule, nostop, mainReport;
`;
