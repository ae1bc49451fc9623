export const OBJECTS_S = `
class SameLocationCondition < PreCondition : checkPreCondition(2) construct(1) sourceObj=nil
class SaveAction < FileOpAction : baseActionClass=SaveAction fileDisposition=2 filePromptMsg fileTypeID=15
  includeInUndo=nil isRepeatable=nil performFileOp(2+) showCancelMsg(0)
class SaveDefaultsAction < SystemAction : baseActionClass=SaveDefaultsAction execSystemAction(0) includeInUndo=nil
class SaveStringAction < SaveAction : baseActionClass=SaveStringAction execSystemAction(0)
class Schedulable : allSchedulables=nil calcScheduleOrder(0) construct(0) executeTurn(0) gameClockTime=0
  getNextRunTime(0) incNextRunTime(1) nextRunTime=nil scheduleOrder=100
class ScoreAction < SystemAction : baseActionClass=ScoreAction execSystemAction(0) includeInUndo=nil
  mentionedFullScore=nil
class ScrewAction < TAction : actionDobjProp=&actionDobjScrew baseActionClass=ScrewAction checkDobjProp=&checkDobjScrew
  preCondDobjProp=&preCondDobjScrew remapDobjProp=&remapDobjScrew verDobjProp=&verifyDobjScrew
class ScrewWithAction < TIAction : actionDobjProp=&actionDobjScrewWith actionIobjProp=&actionIobjScrewWith
  baseActionClass=ScrewWithAction checkDobjProp=&checkDobjScrewWith checkIobjProp=&checkIobjScrewWith getAllIobj(2)
  preCondDobjProp=&preCondDobjScrewWith preCondIobjProp=&preCondIobjScrewWith remapDobjProp=&remapDobjScrewWith
  remapIobjProp=&remapIobjScrewWith verDobjProp=&verifyDobjScrewWith verIobjProp=&verifyIobjScrewWith
class Script : curScriptState=0 doScript(0)- getScriptState(0)
class ScriptAction < FileOpAction : baseActionClass=ScriptAction fileDisposition=2 filePromptMsg fileTypeID=2
  performFileOp(2) setUpScripting(1) showCancelMsg(0)
class ScriptOffAction < SystemAction : baseActionClass=ScriptOffAction execSystemAction(0) includeInUndo=nil
  turnOffScripting(1)
class ScriptStringAction < ScriptAction : baseActionClass=ScriptStringAction execSystemAction(0)
class SearchAction < TAction : actionDobjProp=&actionDobjSearch baseActionClass=SearchAction
  checkDobjProp=&checkDobjSearch preCondDobjProp=&preCondDobjSearch remapDobjProp=&remapDobjSearch
  verDobjProp=&verifyDobjSearch
class SecretDoor < BasicDoor : initiallyOpen=nil isConnectorApparent(2)
class SecretFixture < Fixture : hideFromAll(1)
class Sense : ambienceProp=nil canObjBeSensed(3) presenceProp=nil sizeProp=nil thruProp=nil
class SenseConnector < MultiLoc : addDirectConnections(1) checkMoveThrough(2) checkMoveViaPath(3) checkThrowThrough(2)
  checkThrowViaPath(3) checkTouchThrough(2) checkTouchViaPath(3) connectorMaterial=adventium
  forEachConnectedContainer(1+) getConnectedContainers=locationList sensePathFromWithout(5) shineFromWithout(4)
  transSensingThru(1)
class SenseDaemon < Daemon : construct(5)
class SenseFuse < Fuse : construct(5)
class SenseImplicitAction < IAction : baseActionClass=SenseImplicitAction defaultMsgProp=nil descProp=nil execAction(0)
  mySense=nil resultLister=nil
class SenseInfo : ambient=nil compareTransTo(1) construct(4) obj=nil obstructor=nil selectMoreTrans(2) trans=nil
class SenseLister < ParagraphLister : isListed(1) showListItemCounted(4)
class SensoryEmanation < Intangible : calcNextDisplayTime(0) canSeeSource(1) cannotSeeSource(1)- continueEmanation(0)
  descWithSource="" descWithoutSource="" displayCount=nil displaySchedule=[nil] emanationHereDesc(0) endEmanation(0)
  getSource(0) hereWithSource="" hereWithoutSource="" isAmbient=nil isEmanating=true nextDisplayTime=nil noLongerHere=""
  noiseList=nil noteDisplay(0) noteIndirectDisplay(0) noteSenseChanges(0) noteSenseChangesFor(3) odorList=nil
  scheduleIndex=nil sourceDesc="" startEmanation(0) Dobj.Examine/av
class SensoryEvent : notifyProp=nil sense=nil triggerEvent(1)
class SetAction < TAction : actionDobjProp=&actionDobjSet baseActionClass=SetAction checkDobjProp=&checkDobjSet
  preCondDobjProp=&preCondDobjSet remapDobjProp=&remapDobjSet verDobjProp=&verifyDobjSet
class SetToAction < LiteralTAction : actionDobjProp=&actionDobjSetTo baseActionClass=SetToAction
  checkDobjProp=&checkDobjSetTo preCondDobjProp=&preCondDobjSetTo remapDobjProp=&remapDobjSetTo
  verDobjProp=&verifyDobjSetTo whichMessageLiteral=IndirectObject
class Settable < Thing : canonicalizeSetting(1) curSetting' isValidSetting(1) makeSetting(1)
  okaySetToMsgProp=&okaySetToMsg preCondDobjSetTo=[touchObj] setToInvalidMsgProp=&setToInvalidMsg Dobj.Set/av
  Dobj.SetTo/acv
class SettingsFileComment : construct(1) str_=nil writeToFile(1)
class SettingsFileData : addComment(1) addItem(2) construct(0) delItem(1) forEach(1) getItem(1) lst_=nil setItem(2)
  tab_=nil
class SettingsFileItem : construct(2) id_=nil val_=nil writeToFile(1)
class SettingsItem : factoryDefault=nil includeInListing=true restoreItem(1) saveItem(1) settingDesc=""
  settingFromText(1)- settingID='' settingToText(0)-
class SettingsNotSupportedException < Exception
class Shipboard : isShipboard=true
class ShipboardDirection < Direction : defaultConnector(1)
class ShipboardRoom < Shipboard Room
class ShowToAction < TIAction : actionDobjProp=&actionDobjShowTo actionIobjProp=&actionIobjShowTo
  baseActionClass=ShowToAction checkDobjProp=&checkDobjShowTo checkIobjProp=&checkIobjShowTo getDefaultIobj(2)
  preCondDobjProp=&preCondDobjShowTo preCondIobjProp=&preCondIobjShowTo remapDobjProp=&remapDobjShowTo
  remapIobjProp=&remapIobjShowTo verDobjProp=&verifyDobjShowTo verIobjProp=&verifyIobjShowTo
class ShowTopic < GiveShowTopic : includeInList=[&showTopics]
class ShuffledEventList < RandomFiringScript EventList : doScript(0) firstEvents=[] getNextRandom(0) shuffleFirst=true
  shuffledList_=nil suppressRepeats=true
class ShuffledIntegerList < ShuffledList : construct(2) getNextValue(0) rangeMax=10 rangeMin=1 valueList=nil
class ShuffledList : construct(1) getNextValue(0) reshuffle(0) suppressRepeats=nil valueList=[] valuesAvail=0
  valuesVec=nil
class SightEvent < SensoryEvent : notifyProp=&notifySightEvent sense=sight
class SightObserver : notifySightEvent(3)-
class SightTouchInfo : construct(2) obj_=nil selectBetter(2) touchInfo=nil visInfo=nil
class SimpleAchievement < Achievement : construct(1) desc(0) desc_=''
class SimpleLister < Lister : isListed(1) makeSimpleList(1) showSimpleList(1)
class SimpleNoise < Noise : descWithSource(0) descWithoutSource(0) hereWithSource(0) hereWithoutSource(0) isAmbient=true
  sourceDesc(0)
class SimpleOdor < Odor : descWithSource(0) descWithoutSource(0) hereWithSource(0) hereWithoutSource(0) isAmbient=true
  sourceDesc(0)
class SingleContainer < Container : Iobj.PutIn/p
class SingleNounProd < NounPhraseProd : resolveNouns(2)
class SingleNounWithListProd < NounPhraseProd : resolveNouns(2)
class SitAction < IAction : baseActionClass=SitAction execAction(0)
class SitOnAction < TAction : actionDobjProp=&actionDobjSitOn baseActionClass=SitOnAction checkDobjProp=&checkDobjSitOn
  preCondDobjProp=&preCondDobjSitOn remapDobjProp=&remapDobjSitOn verDobjProp=&verifyDobjSitOn
class SleepAction < IAction : baseActionClass=SleepAction execAction(0)
class SmellAction < TAction : actionDobjProp=&actionDobjSmell baseActionClass=SmellAction checkDobjProp=&checkDobjSmell
  preCondDobjProp=&preCondDobjSmell remapDobjProp=&remapDobjSmell verDobjProp=&verifyDobjSmell
class SmellEvent < SensoryEvent : notifyProp=&notifySmellEvent sense=smell
class SmellImplicitAction < SenseImplicitAction : baseActionClass=SmellImplicitAction defaultMsgProp=&nothingToSmellMsg
  descProp=&smellDesc mySense=smell resultLister=smellActionLister
class SmellObserver : notifySmellEvent(3)-
class SoundEvent < SensoryEvent : notifyProp=&notifySoundEvent sense=sound
class SoundObserver : notifySoundEvent(3)-
class SouthAction < TravelAction : baseActionClass=SouthAction getDirection=southDirection
class SoutheastAction < TravelAction : baseActionClass=SoutheastAction getDirection=southeastDirection
class SouthwestAction < TravelAction : baseActionClass=SouthwestAction getDirection=southwestDirection
class SpaceOverlay < BulkLimiter : abandonContents(0) abandonContentsLister=nil abandonLocation alwaysListOnMove=nil
  beforeMovePushable(3) getWeight(0) listContentsForMove(0) mainMoveInto(1) neverListOnMove=nil
class SpaceOverlayAbandonFinisher : afterAction(0) construct(2) marker1=nil marker2=nil origLocation=nil
class SpecialDescContentsLister < ParagraphLister : construct(1) cont_=nil isListed(1) listWith(1) showListItem(4)
class SpecialTopic < TopicEntry SuggestedTopicTree : fullName=name getConvNode(0) includeInList=[&specialTopics]
  initializeSpecialTopic(0) isMatchPossible(2) keywordList=[] matchPat=nil matchPreParse(2) matchTopic(2) name=''
  noteSuggestion(0) timesToSuggest=nil
class SpecialTopicAction < LiteralAction : baseActionClass=SpecialTopicAction decodeOrig(1) encodeOrig(1) execAction(0)
  getEnteredText(0) repeatAction(4)
class SpringLever < Lever : Dobj.Pull/a
class Stairway < Passage : remapDobjClimb=[TravelViaAction,self]
class StairwayDown < Stairway : describeArrival(3) describeDeparture(3) Dobj.ClimbDown/acpmv Dobj.ClimbUp/v
class StairwayUp < Stairway : describeArrival(3) describeDeparture(3) Dobj.ClimbDown/v Dobj.ClimbUp/acpmv
class StandAction < IAction : baseActionClass=StandAction execAction(0)
class StandOnAction < TAction : actionDobjProp=&actionDobjStandOn baseActionClass=StandOnAction
  checkDobjProp=&checkDobjStandOn preCondDobjProp=&preCondDobjStandOn remapDobjProp=&remapDobjStandOn
  verDobjProp=&verifyDobjStandOn
class StarboardAction < TravelAction : baseActionClass=StarboardAction getDirection=starboardDirection
class StillAmbiguousException < DisambigException : construct(2) matchList_=[] origText_=''
class StillToResolveItem : construct(3) fullMatchList=[] matchList=[] origText=''
class StopEventList < EventList : advanceState(0)
class StretchyContainer < Container : checkBulkChangeWithin(1) checkBulkInserted(1) getBulk(0) getBulkForContents(0)
  minBulk=0
class StringCaptureFilter < CaptureFilter : addText(1) filterText(2) txt_=''
class StringPreParser < PreinitObject : construct(0) doParsing(2) execute(0) regList regListSorted=nil
  registerPreParser(1) runAll(2) runOrder=100
class StringSettingsItem < SettingsItem : leadTrailSpPat needQuotePat quoteValue(1) settingFromText(1) settingToText(0)
  trimSpPat val=''
class StyleTag : closeText='' openText='' tagName=''
class SuggestedAskForTopic < SuggestedTopic : suggestionGroup=[suggestionAskForGroup]
class SuggestedAskTopic < SuggestedTopic : suggestionGroup=[suggestionAskGroup]
class SuggestedGiveTopic < SuggestedTopic : suggestionGroup=[suggestionGiveGroup]
class SuggestedNoTopic < SuggestedTopic : suggestionGroup=[suggestionYesNoGroup]
class SuggestedShowTopic < SuggestedTopic : suggestionGroup=[suggestionShowGroup]
class SuggestedTellTopic < SuggestedTopic : suggestionGroup=[suggestionTellGroup]
class SuggestedTopic : associatedTopic=nil associatedTopicCanMatch(2) associatedTopicIsActive(0)
  associatedTopicTalkCount(0) curiositySatisfied findEnclosingSuggestedTopic(0) findOuterSuggestedTopic(0)
  fromEnclosingSuggestedTopic(2) fullName initializeSuggestedTopic(0) isSuggestionActive(2) location=nil name
  noteSuggestion(0)- suggestTo suggestionGroup=[] timesToSuggest=1
class SuggestedTopicTree < SuggestedTopic : associatedTopicIsActive(0) associatedTopicTalkCount(0)
class SuggestedYesTopic < SuggestedTopic : suggestionGroup=[suggestionYesNoGroup]
class Surface < BulkLimiter : alreadyPutInMsg=&alreadyPutOnMsg cannotPutInSelfMsg=&cannotPutOnSelfMsg
  circularlyInMessage=&circularlyOnMsg contentsLister=surfaceContentsLister descContentsLister=surfaceDescContentsLister
  inlineContentsLister=surfaceInlineContentsLister lookInDesc=nil lookInLister=surfaceLookInLister
  putDestMessage=&putDestSurface takeFromNotInMessage=&takeFromNotOnMsg tooFullMsg=&surfaceTooFullMsg
  tryMovingObjInto(1) Dobj.LookIn/aV Iobj.PutOn/av
class Switch < OnOffControl : Dobj.Flip/acpmv Dobj.Switch/aV
class SwitchAction < TAction : actionDobjProp=&actionDobjSwitch baseActionClass=SwitchAction
  checkDobjProp=&checkDobjSwitch preCondDobjProp=&preCondDobjSwitch remapDobjProp=&remapDobjSwitch
  verDobjProp=&verifyDobjSwitch
class SwitchableCaptureFilter < CaptureFilter : filterText(2) isBlocking=true
class SyncEventList < EventList : advanceState(0) getScriptState(0) masterObject=nil scriptDone(0)
class SystemAction < IAction : actionTime=0 execAction(0) execSystemAction(0)- getInputFile(4)
object sameLocationAsDobj < SameLocationCondition : sourceObj
object sameLocationAsIobj < SameLocationCondition : sourceObj
object scoreNotifier < PreinitObject : checkNotification(0) everNotified=nil execute(0) lastScore
object scoreNotifySettingsItem < BinarySettingsItem : isOn=true settingDesc settingID'
object scriptStatus : noteWithoutScriptWarning=nil recordFile=nil scriptFile=nil
object senseContext < SwitchableCaptureFilter : cached_=true isBlocking(0) isBlocking_=nil recalcSenseContext(0)
  sense_=nil setSenseContext(2) shouldBlock(0) source_=nil withSenseContext(3)
object senseTmp : notifyList pointOfView=nil
object sessionHintStatus : hintWarning=nil hintsDisabled=nil
object settingsManager : restoreSettings(0) retrieveSettings(0) saveSettings(0) storeSettings(1)
object settingsUI < settingsManager : restoreSettingsMsg(0) saveSettingsMsg(0) showAll(0)
object showConvType < ConvType : defaultResponse(3) defaultResponseProp=&defaultShowResponse topicListProp=&showTopics
object sight < Sense : ambienceProp=&brightness presenceProp=&sightPresence sizeProp=&sightSize thruProp=&seeThru
object sitting < Posture : setActorToPosture(2) tryMakingPosture(1)
object smell < Sense : presenceProp=&smellPresence sizeProp=&smellSize thruProp=&smellThru
object smellActionLister < roomSmellLister : isListed(1) showListEmpty(2)
object sound < Sense : presenceProp=&soundPresence sizeProp=&soundSize thruProp=&hearThru
object southDirection < CompassDirection : dirProp=&south sortingOrder=1100
object southeastDirection < CompassDirection : dirProp=&southeast sortingOrder=1600
object southwestDirection < CompassDirection : dirProp=&southwest sortingOrder=1700
object specialDescLister < ParagraphLister : isListed(1) listWith(1) showListItem(4)
object specialTopicHistory : checkHistory(1) historyList maxEntries=20 noteListing(1)
object specialTopicPreParser < StringPreParser : doParsing(2) processInputStr(1)
object standing < Posture : setActorToPosture(2) tryMakingPosture(1)
object starboardDirection < ShipboardDirection : dirProp=&starboard sortingOrder=7300
object statusLeftOutputStream < OutputStream : writeFromStream(1)
object statusLine : beginStatusLine(0) endStatusLine(1) getEstimatedHeightHtml(0) initBannerWindow(1) setColorScheme(0)
  showStatusHtml(0) showStatusLeft(0) showStatusLine(0) showStatusLineDaemon(0) showStatusRight(0) showStatusText(0)
  statusDispMode=nil
object statusRightOutputStream < OutputStream : buf_='' flushStream(0) writeFromStream(1)
object statusTagOutputStream < OutputStream : myInputManager=inputManager writeFromStream(1)
object statuslineBanner < BannerWindow : initBannerWindow(0) removeBanner(0) setColorScheme(0)
object statusroomStyleTag < HtmlStyleTag : htmlCloseText' htmlOpenText'
object statusscoreStyleTag < HtmlStyleTag : htmlCloseText' htmlOpenText'
object stringLister < SimpleLister : getArrangedListCardinality(3) showListItem(4)
object styleTagFilter < OutputFilter PreinitObject : execute(0) filterText(2) tagPattern tagTable=nil translateTag(1)`;
