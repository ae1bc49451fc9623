// The names in the extensions that come with adv3Lite, in the notation of ../table.ts.

export const ADV3LITE_EXTENSIONS: Readonly<Record<string, string>> = {
  beliefcalcs: `
class BelVal : boundaries=nil intToVal(1) score=0 status=nil valTab
modify Thing : setInformed(1+)
object bDubious < BelVal : score=50 status=dubious
object bLikely < BelVal : score=75 status=likely
object bTrue < BelVal : score=100 status=true
object bUnlikely < BelVal : score=25 status=unlikely
object bUntrue < BelVal : score=0 status=untrue
object beliefManager < PreinitObject : bvTab execute(0)
modify libGlobal : setRevealed(1+)
`,
  brightness: `
modify Thing : accumulateBrightness(1) accumulatedBrightnessWithin(0) brightness brightnessForReading=3 brightnessOff
  brightnessOn=3 brightnessWithin(0) illuminationThreshold=1 isIlluminated(0) lightSources=[] litWithin(0) opacity
  remoteBrightness(1) tooDarkToReadMsg Dobj.Read/c
object lightProbe_ < Thing
`,
  cmdhelp: `
object CmdMenu < SystemAction : baseActionClass=CmdMenu checkInsert(3) excludeCheckFailures=true execAction(1)
  hlinkFormat='' manipulationActions maxObjs=10 passCheck(2) showList(2) showOptions(0)
modify Parser : autoHelp=true emptyCommand(0)
modify Thing : actionMoveInto(1) turnLastExamined=0 turnLastMoved=0 turnLastMovedInto=0 Dobj.Examine/a
modify suggestedTopicLister : hyperlinkSuggestions
grammar predicate CmdMenu
`,
  collective: `
class Collective < Thing : collectiveAction(2) collectiveDobjMatch=nil collectiveIobjMatch=nil collectiveToks=nil
  extraToks=nil filterResolveList(3) isCollectiveFor(1) numberWanted=0 preinitThing(0)
class DispensingCollective < Collective : canDispense(0) canSupply=true cannotDispenseMsg cannotTakeFromHereMsg
  collectiveAction(2) dispenseObj(0) dispensedClass=nil dispensedCount=0 dispensedObjs=nil dispenserName=theName
  exhaustDispenser(0)- exhaustedName=dispenserName isCollectiveFor(1) maxToDispense=nil notEnoughLeftMsg numLeft=0
  preinitThing(0) sayCannotDispense(0) sayDispensed(1) Dobj.Take/acv Dobj.TakeFrom/acv Iobj.TakeFrom/v
`,
  consultsuggs: `
modify ConsultTopic : autoName=nil buildName(0) curiosityAroused=true curiositySatisfied=nil initializeTopicEntry(0)
  listOrder=100 name=nil suggestAs=ConsultTopic
modify Consultable : customPrefix execute(0) mySuggestionLister=consultableSuggestionLister showSuggestions(0)
  useVerbosePrefix=nil verbosePrefix
object consultableSuggestionLister < suggestedTopicLister : consultList=[] consultPrefix showListEmpty(1)- source=nil
  typeInfo
object enumConsultableSuggestionsPreparser < StringPreParser : doParsing(2)
`,
  custombanner: `
class CustomBannerWindow < BannerWindow : activate(0+) altCaptureOutput(1) altClearWindow(0)- altCursorTo(2)-
  altFlushBanner(0)- altSetOutputStream(0) altSetScreenColor(1)- altSetTextColor(2)- altWriteToBanner(1)- autoSize=nil
  bannerArgs=nil canDisplay captureOutput(1) clearBeforeUpdate=true clearWindow(0) currentContents='' cursorTo(2)
  deactivate(0+) flushBanner(0) initBannerDisplay(0) initBannerLayout(0) initBannerWindow(0) initBeforeMe(0)
  isActive=true removeBanner(0) restoreBannerDisplay(0) restoreRemove(0) setOutputStream(0) setScreenColor(1) setSize(3)
  setTextColor(2) shouldDisplay showCurrentContents(0+) sizeToContents(0) updateContents(1+) writeToBanner(1)
modify MenuItem : display(0)
object customBannerInit < InitObject PostUndoObject : execBeforeMe=[bannerInit] execute(0)
object customBannerRestore < PostRestoreObject : execBeforeMe=[bannerTracker] execute(0)
object customBannerRestoreRemove < PostRestoreObject : execAfterMe=[bannerTracker] execute(0)
`,
  dynamicregion: `
class DynamicRegion < Region : addExtraScopeItems(1) addToRoomList(1) allRegions=[] contractRegion(1) expandRegion(1)
  extraAdjustments(2)- isIn(1) notifyAfter(0) notifyBefore(0) regions=nil
class DynamicSenseRegion < SenseRegion DynamicRegion : contractRegion(1) expandRegion(1) resetFamiliarRooms(0)
modify Region : isCurrentlyWithin(1) isIn(1) makeRegionLists(0)
`,
  eventlistitem: `
modify CyclicEventList : advanceState(0)
class ELI < EventListItem
class ELI1 < EventListItem : maxFireCt=1
modify EventList : addItem(2) resetEachCycle=nil resetList(0)
class EventListItem < PreinitObject : _invokeItem(0) addToList(1+) canFire(0) canRemoveWhenDone=true doScript(0)
  doneWhen=nil execute(0) fallBack(0) fallBackResponse(0)- fireCt=0 getActor(0) invokeItem(0)- isDone=nil isReady=true
  lastClock=0 maxFireCt=nil minInterval=0 missedTurn=nil myListObj=nil readyTime=0 setDelay(1) setDone(0) underused(0)
  whichList=&eventList
modify RandomEventList : fireCt=0 getNextRandom(0)
modify RandomFiringScript : underusedReadyELIidx(0)
modify ShuffledEventList : addItem(2) getNextRandom(0) resetList(0)
`,
  factrel: `
modify Actor : handleTopic(2+)
modify ActorTopicEntry : agenda=nil agendaPath=nil autoUseAgenda=nil baseHandleTopic(0) nextStep=nil tryAgenda(0)
  tryNextStep(0) useAgenda(0)
modify AltTopic : agenda autoUseAgenda
object BeliefRelation < DerivedRelation : addRelation(1) inverselyRelatedTo(1) isInverselyRelated(2) isRelated(2)
  relatedTo(1) status=nil
class FactAgendaItem < ConvAgendaItem : calledBy=nil curPath=nil endCondition fullPath=nil getPath(0) getPathToTopic(1)
  getStart(0) invokeItem(0) invokeItemBase(1) isReady(0) nextStep(0) relations=abutting reset(0+) target=nil
modify FactHelper : noteContradictions=true topicResponse(0)
modify Thing : checkForContradictions(2) markContradiction(2) notifyContradiction(2)- setInformed(1+)
object abutting < DerivedRelation : isRelated(2) listKeys(0) reciprocal=true
object believing < BeliefRelation : status=true
object concerning < DerivedRelation : isInverselyRelated(2) listKeys(0) relatedTo(1)
object consideringLikely < BeliefRelation : status=likely
object consideringUnlikely < BeliefRelation : status=unlikely
object contradicting < Relation
object disbelieving < BeliefRelation : status=untrue
object doubting < BeliefRelation : status=dubious
object wondering < BeliefRelation : addRelation(1) isRelated(2)
property relTab
`,
  footnote: `
class Footnote : checkNotification(0) desc="" everShownFootnote=nil footnoteNum=nil footnoteRead=nil footnoteRef(1)
  footnoteSettings=footnoteSettingsItem lastFootnote=0 noteRef(0) numberedFootnotes showFootnote(1)
object FootnoteAction < SystemAction : baseActionClass=FootnoteAction execAction(1) includeInUndo=nil
object Footnotes < SystemAction : acknowledgeFootnoteStatus(1) baseActionClass=Footnotes execAction(1)
  shortFootnoteStatus(1) showFootnotes=nil
object FootnotesFullAction < Footnotes : baseActionClass=FootnotesFullAction showFootnotes=FootnotesFull
object FootnotesMediumAction < Footnotes : baseActionClass=FootnotesMediumAction showFootnotes=FootnotesMedium
object FootnotesOffAction < Footnotes : baseActionClass=FootnotesOffAction showFootnotes=FootnotesOff
object FootnotesStatus < SystemAction : baseActionClass=FootnotesStatus execAction(1) includeInUndo=nil
  showFootnoteStatus(1)
object footnotePreinit < PreinitObject : execute(0)
object footnoteSettingsItem : settingFromText(1) settingToText(0) showFootnotes=FootnotesMedium
grammar predicate Footnote FootnotesFull FootnotesMedium FootnotesOff FootnotesStatus
`,
  fueled: `
class FueledLightSource : burnedOutMsg fuelDaemon(0) fuelDaemonID=nil fuelLevel=20 fuelSource=self makeLit(1)
  plungedIntoDarknessMsg removeFuelSource(0) sayBurnedOut(0+) showWarning(0)- startFuelDaemon(0) stopFuelDaemon(0)
  wontLightMsg
object fueledID < ModuleID : byline' htmlByline' name' version'
`,
  lookdir: `
modify LookDir : execAction(1)
modify Room : describeView(1) handleLookDir=true introLookDirDesc(1) sayCouldGoThatWay(1)
modify Thing : autoLookDir=true describeView(1) downLook(0) getLookDirHandler(1) handleLookDir lookDir(1)
  sayNothingUnexpectedThatWay(1) sayTooDarkToLookDir(0)
modify aftDir : lookProp=&aftLook
modify downDir : lookProp=&downLook
modify eastDir : lookProp=&eastLook
modify foreDir : lookProp=&foreLook
modify inDir : lookProp=&inLook
modify northDir : lookProp=&northLook
modify northeastDir : lookProp=&northeastLook
modify northwestDir : lookProp=&northwestLook
modify outDir : lookProp=&outLook
modify portDir : lookProp=&portLook
modify southDir : lookProp=&southLook
modify southeastDir : lookProp=&southeastLook
modify southwestDir : lookProp=&southwestLook
modify starboardDir : lookProp=&starboardLook
modify upDir : lookProp=&upLook
modify westDir : lookProp=&westLook
property aftLook eastLook foreLook lookDirDesc northLook northeastLook northwestLook outLook portLook southLook
  southeastLook southwestLook starboardLook upLook westLook
`,
  mobilecollectivegroup: `
class MobileCollectiveGroup < PreinitObject CollectiveGroup : execute(0) myDaemon=nil myObjs=nil scopeCheck(0)
`,
  multimethtia: `
modify AttachTo : mmAction(2) mmCheck(2) mmVerify(3)
modify AttackWith : mmAction(2) mmCheck(2) mmVerify(3)
modify BurnWith : mmAction(2) mmCheck(2) mmVerify(3)
modify CleanWith : mmAction(2) mmCheck(2) mmVerify(3)
modify CutWith : mmAction(2) mmCheck(2) mmVerify(3)
modify DetachFrom : mmAction(2) mmCheck(2) mmVerify(3)
modify DigWith : mmAction(2) mmCheck(2) mmVerify(3)
modify FastenTo : mmAction(2) mmCheck(2) mmVerify(3)
modify GiveTo : mmAction(2) mmCheck(2) mmVerify(3)
modify LockWith : mmAction(2) mmCheck(2) mmVerify(3)
modify MoveAwayFrom : mmAction(2) mmCheck(2) mmVerify(3)
modify MoveTo : mmAction(2) mmCheck(2) mmVerify(3)
modify MoveWith : mmAction(2) mmCheck(2) mmVerify(3)
modify PlugInto : mmAction(2) mmCheck(2) mmVerify(3)
modify PourInto : mmAction(2) mmCheck(2) mmVerify(3)
modify PourOnto : mmAction(2) mmCheck(2) mmVerify(3)
modify PushTravelClimbDown : mmAction(2) mmCheck(2) mmVerify(3)
modify PushTravelClimbUp : mmAction(2) mmCheck(2) mmVerify(3)
modify PushTravelEnter : mmAction(2) mmCheck(2) mmVerify(3)
modify PushTravelGetOutOf : mmAction(2) mmCheck(2) mmVerify(3)
modify PushTravelThrough : mmAction(2) mmCheck(2) mmVerify(3)
modify PutBehind : mmAction(2) mmCheck(2) mmVerify(3)
modify PutIn : mmAction(2) mmCheck(2) mmVerify(3)
modify PutOn : mmAction(2) mmCheck(2) mmVerify(3)
modify PutUnder : mmAction(2) mmCheck(2) mmVerify(3)
modify ScrewWith : mmAction(2) mmCheck(2) mmVerify(3)
modify ShowTo : mmAction(2) mmCheck(2) mmVerify(3)
modify TakeFrom : mmAction(2) mmCheck(2) mmVerify(3)
modify ThrowAt : mmAction(2) mmCheck(2) mmVerify(3)
modify ThrowTo : mmAction(2) mmCheck(2) mmVerify(3)
modify TurnWith : mmAction(2) mmCheck(2) mmVerify(3)
modify UnfastenFrom : mmAction(2) mmCheck(2) mmVerify(3)
modify UnlockWith : mmAction(2) mmCheck(2) mmVerify(3)
modify UnplugFrom : mmAction(2) mmCheck(2) mmVerify(3)
modify UnscrewWith : mmAction(2) mmCheck(2) mmVerify(3)
function actionAttachTo(2) actionAttackWith(2) actionBurnWith(2) actionCleanWith(2) actionCutWith(2) actionDetachFrom(2)
  actionDigWith(2) actionFastenTo(2) actionGiveTo(2) actionLockWith(2) actionMoveAwayFrom(2) actionMoveTo(2)
  actionMoveWith(2) actionPlugInto(2) actionPourInto(2) actionPourOnto(2) actionPushTravelClimbDown(2)
  actionPushTravelClimbUp(2) actionPushTravelEnter(2) actionPushTravelGetOutOf(2) actionPushTravelThrough(2)
  actionPutBehind(2) actionPutIn(2) actionPutOn(2) actionPutUnder(2) actionScrewWith(2) actionShowTo(2)
  actionTakeFrom(2) actionThrowAt(2) actionThrowTo(2) actionTurnWith(2) actionUnfastenFrom(2) actionUnlockWith(2)
  actionUnplugFrom(2) actionUnscrewWith(2) checkAttachTo(2) checkAttackWith(2) checkBurnWith(2) checkCleanWith(2)
  checkCutWith(2) checkDetachFrom(2) checkDigWith(2) checkFastenTo(2) checkGiveTo(2) checkLockWith(2)
  checkMoveAwayFrom(2) checkMoveTo(2) checkMoveWith(2) checkPlugInto(2) checkPourInto(2) checkPourOnto(2)
  checkPushTravelClimbDown(2) checkPushTravelClimbUp(2) checkPushTravelEnter(2) checkPushTravelGetOutOf(2)
  checkPushTravelThrough(2) checkPutBehind(2) checkPutIn(2) checkPutOn(2) checkPutUnder(2) checkScrewWith(2)
  checkShowTo(2) checkTakeFrom(2) checkThrowAt(2) checkThrowTo(2) checkTurnWith(2) checkUnfastenFrom(2)
  checkUnlockWith(2) checkUnplugFrom(2) checkUnscrewWith(2) verifyAttachTo(3) verifyAttackWith(3) verifyBurnWith(3)
  verifyCleanWith(3) verifyCutWith(3) verifyDetachFrom(3) verifyDigWith(3) verifyFastenTo(3) verifyGiveTo(3)
  verifyLockWith(3) verifyMoveAwayFrom(3) verifyMoveTo(3) verifyMoveWith(3) verifyPlugInto(3) verifyPourInto(3)
  verifyPourOnto(3) verifyPushTravelClimbDown(3) verifyPushTravelClimbUp(3) verifyPushTravelEnter(3)
  verifyPushTravelGetOutOf(3) verifyPushTravelThrough(3) verifyPutBehind(3) verifyPutIn(3) verifyPutOn(3)
  verifyPutUnder(3) verifyScrewWith(3) verifyShowTo(3) verifyTakeFrom(3) verifyThrowAt(3) verifyThrowTo(3)
  verifyTurnWith(3) verifyUnfastenFrom(3) verifyUnlockWith(3) verifyUnplugFrom(3) verifyUnscrewWith(3)
`,
  objtime: `
modify Action : addImplicitTime(0) advanceOnFailure=true advanceTime(0) implicitTimeTaken=0 timeTaken=60
modify Continue : timeTaken
modify GameMainDef : gameStartTime=[2000,1,1,0,0,0,0]
modify GoTo : timeTaken
modify Room : execTravel(3)
class SenseTimeFuse < TimeFuse : construct(3+)
modify SystemAction : timeTaken=0
class TimeFuse < Fuse : construct(3) eventTime=nil getNextRunTime(0)
modify TravelConnector : traversalTime=0 traversalTimeFrom(1)
object timeManager < InitObject : addInterval(1) additionalTime=0 advanceTime(1) currentTime execute(0) formatDate(1)
  replacementTime=nil reset(0) setTime(0+)
function addTime(1) takeTime(1)
property lastEvent
`,
  postures: `
class Bed < Platform : defaultPosture=lying lieOnScore=120 standOnScore=80
modify Booth : canLieInMe=true canSitInMe=true canStandInMe=true
class Chair < Platform : canLieOnMe=nil defaultPosture=sitting sitOnScore=120 standOnScore=80
modify Door : checkTravelBarriers(1) preCondDobjGoThrough
modify Lie : execAction(1)
modify Passage : preCondDobjGoThrough
class Posture : action=nil allowedInProp=nil allowedOnProp=nil canAdoptIn(1) cannotInMsgProp=nil cannotOnMsgProp=nil
  participle=nil verbPhrase=nil
modify Room : canLieInMe=true canSitInMe=true canStandInMe=true statusName(1)
modify Sit : execAction(1)
modify StairwayDown : preCondDobjClimb preCondDobjClimbDown
modify StairwayUp : preCondDobjClimb preCondDobjClimbDown
modify Stand : execAction(1)
modify Thing : canLieInMe=nil canSitInMe=nil canStandInMe=nil cannotLieInMsg cannotSitInMsg cannotStandInMsg
  defaultPosture=standing nestedLoc(1) okayLieInMsg okayLieOnMsg okaySitInMsg okaySitOnMsg okayStandInMsg okayStandOnMsg
  posture=standing postureDesc preCondDobjLieIn=[touchObj,actorInStagingLocation]
  preCondDobjLieOn=[touchObj,actorInStagingLocation] preCondDobjSitIn=[touchObj,actorInStagingLocation]
  preCondDobjSitOn=[touchObj,actorInStagingLocation] preCondDobjStandIn=[touchObj,actorInStagingLocation]
  preCondDobjStandOn=[touchObj,actorInStagingLocation] preCondIobjPushTravelClimbDown preCondIobjPushTravelClimbUp
  preCondIobjPushTravelEnter preCondIobjPushTravelGetOutOf preCondIobjPushTravelThrough remapDobjLieIn=remapOn
  remapDobjLieOn=remapOn remapDobjSitIn=remapIn remapDobjSitOn=remapOn remapDobjStandIn=remapIn remapDobjStandOn=remapOn
  roomSubhead(1) tryMakingPosture(1) verifyEnterPosture(1) Dobj.Board/ar Dobj.Enter/a Dobj.GetOff/a Dobj.GetOutOf/a
  Dobj.LieIn/ar Dobj.LieOn/ar Dobj.SitIn/ar Dobj.SitOn/ar Dobj.StandIn/arv Dobj.StandOn/ar
modify TravelConnector : posture=standing setTravelPosture(0)
object actorInTravelPosture < PreCondition : checkPreCondition(2) preCondOrder=80
object lying < Posture : action=Lie allowedInProp=&canLieInMe allowedOnProp=&canLieOnMe cannotInMsgProp=&cannotLieInMsg
  cannotOnMsgProp=&cannotLieOnMsg participle verbPhrase
object posturesID < ModuleID : byline' htmlByline' name' version'
object sitting < Posture : action=Sit allowedInProp=&canSitInMe allowedOnProp=&canSitOnMe
  cannotInMsgProp=&cannotSitInMsg cannotOnMsgProp=&cannotSitOnMsg participle verbPhrase
object standing < Posture : action=Stand allowedInProp=&canStandInMe allowedOnProp=&canStandOnMe
  cannotInMsgProp=&cannotStandInMsg cannotOnMsgProp=&cannotStandOnMsg participle verbPhrase
`,
  proxyexits: `
object Archway < SpecialTravelAction : travelProp=&archway
object Doorway < SpecialTravelAction : travelProp=&doorway
object Passageway < SpecialTravelAction : travelProp=&passageway
object Pathway < SpecialTravelAction : travelProp=&pathway
modify Room : multiArchMsg multiDoorMsg multiPassageMsg multiPathMsg
object archwayProxy < ProxyExit : desc exitProp=&archway notImportantMsg travelAction=Archway vocab
object doorwayProxy < ProxyExit : cannotCloseMsg cannotOpenMsg decorationActions desc exitProp=&doorway notImportantMsg
  travelAction=Doorway vocab
object passagewayProxy < ProxyExit : decorationActions desc exitProp=&passageway notImportantMsg travelAction=Passageway
  vocab Dobj.ClimbDown/acpmrv Dobj.ClimbUp/acpmrv Dobj.Follow/acpmrv Dobj.GoAlong/acpmrv
object pathwayProxy < ProxyExit : decorationActions desc exitProp=&pathway notImportantMsg travelAction=Pathway vocab
  Dobj.Climb/acpmrv Dobj.ClimbDown/acpmrv Dobj.ClimbUp/acpmrv Dobj.Follow/acpmrv Dobj.GoAlong/acpmrv Dobj.Take/av
grammar predicate Archway Doorway Passageway Pathway
property archway doorway passageway pathway
`,
  relations: `
object DerivedRelation < Relation : addRelation(1) isInverselyRelated(2) isRelated(2) listKeys(0) relatedTo(1)
  removeRelation(1)
object ListRelations < SystemAction : baseActionClass=ListRelations execAction(1) showRelation(1)
class Relation < PreinitObject : addRelation(1) inverselyRelatedTo(1) isInverselyRelated(2) isRelated(2) listKeys(0)
  makeUnique(2) name=nil reciprocal=nil relTab=nil relatedTo(1) relationType=oneToOne removeRelation(1) reverseName=nil
object RelationDetails < SystemAction : baseActionClass=RelationDetails execAction(1) literal=nil
object relationPathfinder < Pathfinder : findDestinations(1) findPath(3) relationList=nil
object relationTable < PreinitObject : execute(0) getRelation(1) nameTab sayNoSuchRelation(1)
grammar predicate ListRelations RelationDetails
function relate(3) related(2+) relationPath(3) unrelate(3)
`,
  roomparts: `
class Ceiling < RoomPart : isInitiallyIn(1)
class DefaultWall < RoomPart : isInitiallyIn(1)
modify Floor : examineStatus(0)
class OutdoorRoom < Room : ceilingObj=defaultSky wallObjs=[]
modify Room : ceilingObj=defaultCeiling wallObjs=[defaultNorthWall,defaultEastWall,defaultSouthWall,defaultWestWall]
class RoomPart < MultiLoc Decoration : examineStatus(0) initialLocationClass=Room
modify Thing : actionMoveInto(1) roomPart=nil roomPartDesc=nil
object defaultCeiling < Ceiling
object defaultEastWall < DefaultWall
object defaultNorthWall < DefaultWall
object defaultSky < Ceiling : notImportantMsg
object defaultSouthWall < DefaultWall
object defaultWestWall < DefaultWall
object roomPartID < ModuleID : byline' htmlByline' name' version'
`,
  rules: `
modify DebugCtl : all
class Rule : activate(0) actor addTo(1) calcSpecficity(0) compareTo(1) deactivate(0) execAfter=[] execBefore=[]
  follow(0+)- initializeRule(0) isActive=true location=nil matchConditions(0) moveInto(1) priority=100 removeFrom(1)
  rulebook=location rulebooks=[] runAfter(1) runBefore(1) setRulebook(1) specificity=nil stopValue
class RuleBook < PreinitObject : actor addToContents(1) contValue=null contents=[] defaultVal=contValue follow(0+)
  initBook(0+)- matchObj=nil removeFromContents(1) stopValue=true
class ThinkRules < PreinitObject RuleBook : defaultValue=true execute(0)
object rulePreinit < PreinitObject : execute(0)
property present
`,
  scenetopic: `
modify ActorTopicDatabase : sceneEndTopics=[] sceneStartTopics=[]
modify Scene : end(0) notifyActors(1) notifySingleActor=true start(0)
class SceneEndTopic < SceneTopic : includeInList=[&sceneEndTopics]
class SceneStartTopic < SceneTopic : includeInList=[&sceneStartTopics]
class SceneTopic < ActorTopicEntry : afterResponse(0)- beforeResponse(0) handleTopic(0)
`,
  sensory: `
modify Noise : emanate(0) emanationDesc(0)
modify Odor : emanate(0) emanationDesc(0)
modify Room : notifyDeparture(2)
modify SensoryEmanation : desc(0) descWithSource=nil descWithoutSource=nil emanate(0) emanationDesc(0)- emanationState=0
  isEmanating=true isHidden lastEmanationTime=0 notImportantMsg reset(0) schedule=[1] scheduleState=1
class SensoryEvent : notifyProp=nil remoteList(1) remoteProp=nil senseProp=nil triggerEvent(1)
class SightEvent < SensoryEvent : notifyProp=&notifySightEvent remoteProp=&visibleRooms senseProp=&canSee
class SimpleNoise < Noise : desc(0) emanationDesc(0) isProminentNoise=true listenDesc=desc
class SimpleOdor < Odor : desc(0) emanationDesc(0) isProminentSmell=true smellDesc=desc
class SmellEvent < SensoryEvent : notifyProp=&notifySmellEvent remoteProp=&smellableRooms senseProp=&canSmell
class SoundEvent < SensoryEvent : notifyProp=&notifySoundEvent remoteProp=&audibleRooms senseProp=&canHear
modify Thing : isProminentNoise(0) isProminentSmell(0) listenDesc(0) listenDescWithSource=nil
  listenDescWithoutSource=nil notifyEvent(2)- notifySightEvent(2) notifySmellEvent(2) notifySoundEvent(2) smellDesc(0)
  smellDescWithSource=nil smellDescWithoutSource=nil smellObj soundObj Dobj.ListenTo/a Dobj.SmellSomething/a
object emanationControl < InitObject : buildEmanationList(0) canSense(2) emanate(0) execute(0)
object sensoryID < ModuleID : byline' htmlByline' name' version'
`,
  signals: `
modify Drop : signal=dropSignal
modify Examine : signal=examineSignal
modify Feel : signal=feelSignal
modify Pull : signal=pullSignal
modify Push : signal=pushSignal
object Signal < Relation : addHandler(3) dispatchTab=nil emit(1+) propList=[] relationType=manyToMany removeHandler(2)
modify TAction : doAction(0) signal=nil
modify TadsObject : dispatchSignal(2) emit(1+) handle(2)-
modify Take : signal=takeSignal
modify Thing : actionMoveInto(1) discover(0+) makeLit(1) makeLocked(1) makeOn(1) makeOpen(1) makeWorn(1) moveInto(1)
  noteSeen(0)
object actmoveSignal < Signal : destination=nil handleProp=&handle_actmove name' propList=[&destination]
object closeSignal < Signal : handleProp=&handle_close name='closed'
object discoverSignal < Signal : handleProp=&handle_discover name='discovered'
object doffSignal < Signal : handleProp=&handle_doff name='doffed'
object dropSignal < Signal : actor=nil handleProp=&handle_drop name='drop' propList=[&actor]
object examineSignal < Signal : actor=nil handleProp=&handle_examine name='examine' propList=[&actor]
object feelSignal < Signal : handleProp=&handle_feel name='feel'
object litSignal < Signal : handleProp=&handle_lit name='lit'
object lockSignal < Signal : handleProp=&handle_lock name='locked'
object moveSignal < Signal : destination=nil handleProp=&handle_move name='moved' propList=[&destination]
object offSignal < Signal : handleProp=&handle_off name'
object onSignal < Signal : handleProp=&handle_on name'
object openSignal < Signal : handleProp=&handle_open name='open'
object pullSignal < Signal : handleProp=&handle_pull name='pull'
object pushSignal < Signal : handleProp=&handle_push name='push'
object seenSignal < Signal : handleProp=&handle_seen location=nil name='seen' propList=[&location]
object takeSignal < Signal : actor=nil handleProp=&handle_take name='take' propList=[&actor]
object undiscoverSignal < Signal : handleProp=&handle_undiscover name='lost'
object unlitSignal < Signal : handleProp=&handle_unlit name='unlit'
object unlockSignal < Signal : handleProp=&handle_unlock name='unlocked'
object wornSignal < Signal : handleProp=&handle_worn name='worn' propList=[&wearer] wearer=nil
function connect(3+) unconnect(3)
property getRelation handle_actmove handle_close handle_discover handle_doff handle_drop handle_examine handle_feel
  handle_lit handle_lock handle_move handle_off handle_on handle_open handle_pull handle_push handle_seen handle_take
  handle_undiscover handle_unlit handle_unlock handle_worn removeSenderHandler
`,
  subtime: `
class ClockEvent : calcScaleFactor(0) eventDate=nil eventReached(0) eventTime=[1,0,0] formatTime(1) hasBeenReached=nil
  reachedWhen=nil scaleFactor=60 turnsToEvent=nil
object clockManager < PreinitObject : baseDate baseScaleFactor checkTime(0) checkTimeFmt(1) curTime=nil eventDate(1)
  eventList=nil eventReached(1) execute(0) formatTime(2) getClockTime(1) lastEvent=nil lastEventDate(0) nextEvent=nil
  nextTime=nil reachCheck(0) scaleFactor=60 slowDownTime(0) syncTime(1) turnLastCommitted=0
property currentTime gameStartTime
`,
  symconn: `
class AutoConnector : initConnector(2)
modify DirState : appliesTo(1)
class PhysicalAutoConnector < AutoConnector : initConnector(2) room1Vocab=nil room2Vocab=nil
modify Room : autoBackConnections=true notifyDeparture(2) preinitThing(0) updateSymVocab(0)
class SymConnector < AutoConnector DSTravelConnector
class SymDoor < PhysicalAutoConnector DSDoor
class SymPassage < PhysicalAutoConnector DSPassage
class SymPathPassage < PhysicalAutoConnector DSPathPassage
class SymStairway < PhysicalAutoConnector DSStairway
object noExit < TravelConnector : canTravelerPass(1) explainTravelBarrier(1) isConnectorListed=nil
object symVocabPreinit < PreinitObject : exec(0) execBeforeMe=[multiLocInitiator]
object symconnID < ModuleID : byline' htmlByline' name' version'
`,
  sysrules: `
modify Action : afterAction(0) beforeAction(0) turnSequence(0)
class AfterRule < Rule : currentAction location=afterRules
class BeforeRule < Rule ReplaceRedirector : currentAction location=beforeRules
class InitRule < Rule : location=initRules
class PreinitRule < Rule : location=preinitRules
class ReportRule < Rule : currentAction location=reportRules
modify TAction : reportAction(0)
class TurnEndRule < Rule : location=turnEndRules
class TurnStartRule < Rule : location=turnStartRules
object actorActionRule < BeforeRule : follow(0) priority=9000
object advanceTurnCounterRule < Rule : follow(0) priority=50
object afterRules < RuleBook : contValue=nil currentAction=nil
object beforeRules < RuleBook : contValue=nil currentAction=nil
object checkActionPreconditionsRule < BeforeRule : follow(0) priority=10000
object checkIlluminationRule < AfterRule : follow(0) priority=10000
object commandSpacingRule < TurnStartRule : follow(0) priority=20
object displayCommandPromptRule < TurnStartRule : follow(0) priority=0
object executeEventsRule < Rule : follow(0) priority=8000
object initRules < RuleBook : contValue=nil
object initRulesRunner < InitObject : execBeforeMe=[adv3LibInit] execute(0)
object notifyScenesAfterRule < AfterRule : follow(0) priority=9000
object preinitRules < RuleBook : contValue=nil
object preinitRulesRunner < PreinitObject : execBeforeMe=[adv3LibPreinit,rulePreinit] execute(0)
object promptDaemonRule < TurnStartRule : follow(0) priority=8000
object reportImplicitActionsRule < ReportRule : follow(0) priority=10000
object reportRules < RuleBook : currentAction=nil
object roomDaemonRule < Rule : follow(0) priority=9000
object roomNotifyAfterRule < AfterRule : follow(0) priority=8000
object roomNotifyBeforeRule < BeforeRule : follow(0) priority=7000
object sceneNotifyBeforeRule < BeforeRule : follow(0) priority=8000
object scopeListNotifyAfterRule < AfterRule : follow(0) priority=7000
object scopeListNotifyBeforeRule < BeforeRule : follow(0) priority=6000
object scoreNotificationRule < TurnStartRule : follow(0) priority=9000
object standardReportRule < ReportRule : follow(0) priority=0
object startInputLineRule < TurnStartRule : follow(0) priority=10
object turnEndRules < RuleBook : contValue=nil
object turnEndSpacerRule < Rule : follow(0) priority=10000
object turnStartRules < RuleBook : contValue=nil
object updateStatusLineRule < TurnStartRule : follow(0) priority=10000
`,
  thoughtsuggs: `
modify Think : execAction(1) suggestAlways=nil
modify Thought : autoName=nil buildName(0) curiosityAroused=true curiositySatisfied=nil initializeTopicEntry(0)
  listOrder=100 name=nil suggestAs=Thought
modify ThoughtManager : execute(0) showSuggestions(0)
object enumTboughtSuggestionsPreparser < StringPreParser : doParsing(2)
object thoughtSuggestionLister < suggestedTopicLister : showListEmpty(1) thinkPrefix thoughtList=[] typeInfo
property thoughtTopics
`,
  tiaaction: `
class TIAAction < TIAction : actionAobjProp=nil aoActionList=[] checkAction(1) checkAobjProp=nil curAobj=nil
  doActionOnce(0) execAction(1) execResolvedAction(0) getMessageParam(1) preCondAobjProp=nil reportAction(0)
  reportAobjProp=nil reset(0) resolvedObjectsInScope(0) setResolvedObjects(3) verAobjProp=nil
modify Thing : Aobj.Default/v
object tiaactionID < ModuleID : byline' htmlByline' name' version'
`,
  viewport: `
object QViewport < Special : active=true canSee(2) priority=4
modify Room : addExtraScopeItems(1) describeRemotely(0) notifyDeparture(2) roomRemoteDesc(1)- roomsViewed=[]
  Dobj.Examine/a
class SwitchableViewport < Viewport : isSwitchable=true isViewing=isOn lookThroughToView=nil makeOn(1)
class Viewport : describeVisibleRooms(0) examineStatus(0) examineToView=true isViewing=true lookThroughToView=true
  setRooms(1) visibleRooms=[] Dobj.LookThrough/a
object viewportID < ModuleID : byline' htmlByline' name' version'
`,
  weight: `
modify Thing : checkInsert(1) checkRoomToHold(0) getCarriedWeight(0) getWeightHiddenBehind getWeightHiddenIn
  getWeightHiddenUnder getWeightWithin(0) maxSingleWeight=weightCapacity maxWeightHiddenBehind=100000
  maxWeightHiddenIn=100000 maxWeightHiddenUnder=100000 sayCantBearMoreWeight(1) sayTooHeavy(1) sayTooHeavyToHide(2)
  totalWeight totalWeightIn(1) weight=0 weightCapacity=100000 Iobj.PutBehind/c Iobj.PutIn/c Iobj.PutUnder/c
`,
};
