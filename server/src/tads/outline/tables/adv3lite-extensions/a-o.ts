export const A_TO_O: Readonly<Record<string, string>> = {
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
};
