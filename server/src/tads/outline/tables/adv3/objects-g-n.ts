export const OBJECTS_G_N = `
class GameID < GameInfoModuleID : listingOrder=1 showCredit(0) showVersion(0)
class GameInfoModuleID < MetadataModuleID : IFID='' authorEmail='' copyingRules' desc='' firstPublished=''
  forgivenessLevel='' gameInfoFilename' gameUrl='' genreName='' getGameInfoToday(0) headline='' htmlDesc=''
  languageCode='' licenseType' metadataKeys presentationProfile' releaseDate seriesName='' seriesNumber=''
  writeMetadataFile(0)
class GameMainDef : allVerbsAllowAll=true allowYouMeMixing=true ambigAnnounceMode=DescribeClear
  beforeRunsBeforeCheck=true cancelCmdLineOnFailure=nil filterPluralMatches=true getSaveDesc(1) initialPlayerChar=nil
  maxScore(0) newGame(0) restoreAndRunGame(1) scoreRankTable=nil setAboutBox(0)- setGameTitle(0) showGoodbye(0)-
  showIntro(0)- useDistinguishersInAnnouncements=true verboseMode=verboseModeSettingsItem
class GetOffOfAction < TAction : actionDobjProp=&actionDobjGetOffOf baseActionClass=GetOffOfAction
  checkDobjProp=&checkDobjGetOffOf getAllDobj(2) preCondDobjProp=&preCondDobjGetOffOf remapDobjProp=&remapDobjGetOffOf
  verDobjProp=&verifyDobjGetOffOf
class GetOutAction < IAction : baseActionClass=GetOutAction execAction(0)
class GetOutOfAction < TAction : actionDobjProp=&actionDobjGetOutOf baseActionClass=GetOutOfAction
  checkDobjProp=&checkDobjGetOutOf getAllDobj(2) preCondDobjProp=&preCondDobjGetOutOf remapDobjProp=&remapDobjGetOutOf
  verDobjProp=&verifyDobjGetOutOf
class GiveShowTopic < ThingMatchTopic : includeInList=[&giveTopics,&showTopics]
class GiveToAction < TIAction : actionDobjProp=&actionDobjGiveTo actionIobjProp=&actionIobjGiveTo
  baseActionClass=GiveToAction checkDobjProp=&checkDobjGiveTo checkIobjProp=&checkIobjGiveTo getDefaultIobj(2)
  preCondDobjProp=&preCondDobjGiveTo preCondIobjProp=&preCondIobjGiveTo remapDobjProp=&remapDobjGiveTo
  remapIobjProp=&remapIobjGiveTo verDobjProp=&verifyDobjGiveTo verIobjProp=&verifyIobjGiveTo
class GiveTopic < GiveShowTopic : includeInList=[&giveTopics]
class GlobalRemapping < PreinitObject : allGlobalRemappings construct(0) execute(0) findGlobalRemapping(3)
  getRemapping(3) listNeedsSorting=nil registerGlobalRemapping(0) remappingOrder=100 unregisterGlobalRemapping(0)
class GoBackAction < IAction : baseActionClass=GoBackAction execAction(0)
class GoThroughAction < TAction : actionDobjProp=&actionDobjGoThrough baseActionClass=GoThroughAction
  checkDobjProp=&checkDobjGoThrough preCondDobjProp=&preCondDobjGoThrough remapDobjProp=&remapDobjGoThrough
  verDobjProp=&verifyDobjGoThrough
class Goal < MenuTopicItem HintMenuObject : closeWhen closeWhenAchieved=nil closeWhenDescribed=nil closeWhenKnown=nil
  closeWhenRevealed=nil closeWhenSeen=nil closeWhenTrue=nil displaySubItem(3) goalFullyDisplayed=nil
  goalState=UndiscoveredGoal isActiveInMenu location=nil menuContents=[] openWhen openWhenAchieved=nil
  openWhenDescribed=nil openWhenKnown=nil openWhenRevealed=nil openWhenSeen=nil openWhenTrue=nil title=''
  updateContents(0)
class GoodbyeAction < ConvIAction : baseActionClass=GoodbyeAction execAction(0)
class GroupSeparatorMessage < CommandReport : construct(1) showMessage(0)
class GroupSublister : construct(2) getTopLister(0) parentGroup=nil parentLister=nil propNotDefined(1+)
  showListEmpty(2)- showListItem(4) showListItemCounted(4) showListPrefixTall(3)- showListPrefixWide(3)-
  showListSuffixWide(3)-
class GuidedInTravelState < AccompanyingInTravelState : sayDeparting(1)
class GuidedTourState < AccompanyingState : accompanyTravel(2) escortActor escortDest=nil
  escortStateClass=GuidedInTravelState getAccompanyingTravelState(2) stateAfterEscort=nil
object gameHintStatus : hintWarning=nil
object giveConvType < ConvType : defaultResponse(3) defaultResponseProp=&defaultGiveResponse topicListProp=&giveTopics
object giveMeToAskFor < GlobalRemapping : getRemapping(3)
object glass < Material : hearThru=opaque seeThru=transparent smellThru=opaque touchThru=opaque
class Heavy < Immovable : cannotMoveMsg=&cannotMoveHeavyMsg cannotPutMsg=&cannotPutHeavyMsg
  cannotTakeMsg=&cannotTakeHeavyMsg
class HelloAction < ConvIAction : baseActionClass=HelloAction execAction(0)
class HelloGoodbyeTopic < MiscTopic : impliesGreeting=nil includeInList=[&miscTopics]
  matchList=[helloTopicObj,impHelloTopicObj,byeTopicObj,boredByeTopicObj,leaveByeTopicObj,actorByeTopicObj]
class HelloTopic < MiscTopic : impliesGreeting=nil includeInList=[&miscTopics]
  matchList=[helloTopicObj,impHelloTopicObj] noteInvocation(1)
class HerAdjProd < PossessivePronounAdjProd : pronounType=PronounHer
class HerProd < PronounProd : pronounType=PronounHer
class HermitActorState < ActorState : handleConversation(3) limitSuggestions=true noResponse(0)
class HersNounProd < PossessivePronounNounProd : pronounType=PronounHer
class HerselfProd < ReflexivePronounProd : pronounType=PronounHer
class Hidden < Thing : canBeSensed(3) discover(0) discovered=nil
class HiddenDoor < SecretDoor : sightPresence=isOpen
class HighNestedRoom < NestedRoom : cannotMoveActorOutOf(0) cannotMoveActorToStagingLocation(0) stagingLocations=[]
class HimProd < PronounProd : pronounType=PronounHim
class HimselfProd < ReflexivePronounProd : pronounType=PronounHim
class Hint < MenuTopicSubItem : getItemText(0) hintText='' referencedGoals=[]
class HintAction < SystemAction : baseActionClass=HintAction execSystemAction(0)
class HintLongTopicItem < MenuLongTopicItem HintMenuObject : isActiveInMenu=true
class HintMenu < MenuItem HintMenuObject : addToContents(1) allContents=[] initializeContents(0) isActiveInMenu title=''
  updateContents(0)
class HintMenuObject : compareForTopicSort(1) topicOrder=1000
class HintsOffAction < SystemAction : baseActionClass=HintsOffAction execSystemAction(0)
class HisAdjProd < PossessivePronounAdjProd : pronounType=PronounHim
class HisNounProd < PossessivePronounNounProd : pronounType=PronounHim
class HtmlStyleTag < StyleTag : closeText htmlCloseText='' htmlOpenText='' openText plainCloseText='' plainOpenText=''
object helloConvType < ConvType : afterResponse(2) defaultResponse(3) defaultResponseProp=&defaultGreetingResponse
  topicListProp=&miscTopics unknownMsg=&sayHelloMsg
object helloTopicObj
object hintManager < PreinitObject : disableHints(0) execute(0) showHintWarning(0) showHints(0) topHintMenuObj=nil
object hyperlinkStyleTag < HtmlStyleTag
class IAction < Action : doActionMain(0) resolveNouns(3)
class IllogicalAlreadyVerifyResult < IllogicalNowVerifyResult : excludePluralMatches=true
class IllogicalNowVerifyResult < VerifyResult : allowAction=nil resultRank=40
class IllogicalSelfVerifyResult < IllogicalVerifyResult : excludePluralMatches=true
class IllogicalVerifyResult < VerifyResult : allowAction=nil resultRank=30
class Immovable < NonPortable : cannotMoveMsg=&cannotMoveImmovableMsg cannotPutMsg=&cannotPutImmovableMsg
  cannotTakeMsg=&cannotTakeImmovableMsg Dobj.Drop/a Dobj.Move/a Dobj.MoveTo/c Dobj.MoveWith/c Dobj.Pull/a Dobj.Push/a
  Dobj.PushTravel/a Dobj.PutBehind/c Dobj.PutIn/c Dobj.PutOn/c Dobj.PutUnder/c Dobj.Take/c Dobj.ThrowAt/v
  Dobj.ThrowDir/v Dobj.Turn/av
class ImpByeTopic < MiscTopic : includeInList=[&miscTopics]
  matchList=[leaveByeTopicObj,boredByeTopicObj,actorByeTopicObj] matchScore=200
class ImpHelloTopic < MiscTopic : impliesGreeting=nil includeInList=[&miscTopics] matchList=[impHelloTopicObj]
  matchScore=200 noteInvocation(1)
class ImplicitActionAnnouncement < CommandAnnouncement : construct(2) justAsking=nil justTrying=nil makeSilent(0)
  noteJustTrying(0) noteQuestion(0)
class ImpliedActorNounPhraseProd < EmptyNounPhraseProd : getImpliedObject(2)
class InAction < TravelAction : baseActionClass=InAction getDirection=inDirection
class InConversationState < ActorState : activateState(2) attentionSpan=4 deactivateState(2) defaultGreetingResponse(1)
  endConversation(2) handleConversation(3) nextState=previousState previousState=nil takeTurn(0)
class InaccessibleVerifyResult < VerifyResult : allowAction=nil resultRank=10
class IndefiniteNounButProd < ButProd : addedFlags=64 filterFinalList(1) flagAllExcepted(2) getMainList(2)
  resolveMainPhrase(2)
class IndefiniteNounProd < NounPhraseProd : areAllEquiv(1) resolveMainPhrase(2) resolveNouns(2) selectFromList(3)
class IndirectLockable < Lockable : cannotLockMsg=&unknownHowToLockMsg cannotUnlockMsg=&unknownHowToUnlockMsg
  lockStatusObvious=nil Dobj.Lock/c Dobj.LockWith/acpmv Dobj.Unlock/c Dobj.UnlockWith/acpmv
class InitiateTopic < ThingMatchTopic : includeInList=[&initiateTopics] setTopicPronouns(2)-
class InputDef : allowRealTime=nil beginInputFont(0) endInputFont(0) promptFunc=nil
class Intangible < Thing : hideFromAll(1) hideFromDefault(1) isListed=nil isListedInContents=nil isListedInInventory=nil
  preCondDobjDefault=[] preCondIobjDefault=[] sightPresence=nil smellPresence=nil soundPresence=nil touchPresence=nil
  Dobj.Default/v Iobj.Default/v
class InteractiveResolver < ProxyResolver
class InternalSeparatorMessage < CommandReport : construct(1) showMessage(0)
class InventoryAction < IAction : baseActionClass=InventoryAction execAction(0) inventoryMode=InventoryWide
class InventoryLister < Lister : isListed(1) showContentsList(5) showInlineContentsList(5) showListItem(4)
  showListItemCounted(4)
class InventorySublister < InventoryLister : showListEmpty(2)- showListPrefixWide(3)- showListSuffixWide(3)-
  showSeparateContents(4)-
class InventoryTallAction < IAction : baseActionClass=InventoryTallAction execAction(0)
class InventoryWideAction < IAction : baseActionClass=InventoryWideAction execAction(0)
class IobjResolver < Resolver : filterAmbiguousNounPhrase(3) filterPluralPhrase(2) getAll(1) getAllDefaults(0)
  getDefaultObject(1) whichMessageObject=IndirectObject whichObject=IndirectObject
class ItProd < PronounProd : pronounType=PronounIt
class ItemizingCollectiveGroup < CollectiveGroup : examineUnlisted(1) mainExamine(0)
class ItsAdjProd < PossessivePronounAdjProd : pronounType=PronounIt
class ItsNounProd < PossessivePronounNounProd : pronounType=PronounIt
class ItselfProd < ReflexivePronounProd : pronounType=PronounIt
object impHelloTopicObj
object implicitGroupTransform < TranscriptTransform : applyTransform(2) canGroupWith(2) processDefaultAnnouncements(1)
  unstackRecursiveGroup(3)
object inDirection < RelativeDirection : defaultConnector(1) dirProp=&in sortingOrder=5000
object initiateConvType < ConvType : topicListProp=&initiateTopics
object inputManager < PostRestoreObject : cancelInputInProgress(1) execute(0) getEvent(2) getEventOrKey(3)
  getInputDialog(5) getInputFile(4) getInputLine(2) getInputLineExt(1) getKey(2) inProgressDefObj=nil inputBegin(1)
  inputEventBegin(1) inputEventEnd(0) inputEventInProgress=nil inputLineBegin(1) inputLineEnd(0) inputLineInProgress=nil
  noInputTimeout=nil pauseForMore(1) processRealTimeEvents(1)
object inputlineStyleTag < HtmlStyleTag : htmlCloseText' htmlOpenText' plainCloseText='' plainOpenText=''
object inventoryListenLister < SenseLister : showListItem(4)
object inventorySmellLister < SenseLister : showListItem(4)
object iobjTouchObj < TouchObjCondition : sourceObj
class JumpAction < IAction : baseActionClass=JumpAction execAction(0) preCond=[actorStanding]
class JumpOffAction < TAction : actionDobjProp=&actionDobjJumpOff baseActionClass=JumpOffAction
  checkDobjProp=&checkDobjJumpOff preCondDobjProp=&preCondDobjJumpOff remapDobjProp=&remapDobjJumpOff
  verDobjProp=&verifyDobjJumpOff
class JumpOffIAction < IAction : baseActionClass=JumpOffIAction execAction(0)
class JumpOverAction < TAction : actionDobjProp=&actionDobjJumpOver baseActionClass=JumpOverAction
  checkDobjProp=&checkDobjJumpOver preCondDobjProp=&preCondDobjJumpOver remapDobjProp=&remapDobjJumpOver
  verDobjProp=&verifyDobjJumpOver
class Key < Thing : isHeldBy(1) keyNotPlausibleMsg=&keyDoesNotFitLockMsg tryHolding(0) Dobj.Detach/mv Iobj.LockWith/v
  Iobj.UnlockWith/v
class KeyedContainer < LockableWithKey OpenableContainer
class Keyring < BagOfHolding Thing : affinityFor(1) afterAction(0) announceDefaultObject(3) appendHeldContents(1)
  beforeAction(0) descContentsLister=keyringExamineContentsLister findWorkingKey(1) getLooseKeys(1)
  inlineContentsLister=keyringInlineContentsLister isMyKey(1) moveAfterTake=nil
  remapIobjAttachTo=[PutOnAction,DirectObject,self] remapIobjDetachFrom=[TakeFromAction,DirectObject,self]
  tryPuttingObjInBag(1) Dobj.Take/a Iobj.LockWith/av Iobj.PutOn/av Iobj.UnlockWith/av
class KissAction < TAction : actionDobjProp=&actionDobjKiss baseActionClass=KissAction checkDobjProp=&checkDobjKiss
  preCondDobjProp=&preCondDobjKiss remapDobjProp=&remapDobjKiss verDobjProp=&verifyDobjKiss
class LabeledDial < Dial : canonicalizeSetting(1) isValidSetting(1) validSettings=[]
class LayeredNounPhraseProd < NounPhraseProd : resolveNouns(2)
class LeaveByeTopic < MiscTopic : includeInList=[&miscTopics] matchList=[leaveByeTopicObj] matchScore=300
class Lever < Thing : isPulled=nil makePulled(1) Dobj.Move/acV Dobj.Pull/av Dobj.Push/av
class LieAction < IAction : baseActionClass=LieAction execAction(0)
class LieOnAction < TAction : actionDobjProp=&actionDobjLieOn baseActionClass=LieOnAction checkDobjProp=&checkDobjLieOn
  preCondDobjProp=&preCondDobjLieOn remapDobjProp=&remapDobjLieOn verDobjProp=&verifyDobjLieOn
class LightAction < TAction : actionDobjProp=&actionDobjLight baseActionClass=LightAction checkDobjProp=&checkDobjLight
  preCondDobjProp=&preCondDobjLight remapDobjProp=&remapDobjLight verDobjProp=&verifyDobjLight
class LightSource < Thing : allStates=[lightSourceStateOn,lightSourceStateOff] brightness(0) brightnessOff=0
  brightnessOn=3 distinguishers=[basicDistinguisher,litUnlitDistinguisher,ownershipDistinguisher,locationDistinguisher]
  getState isLit=true makeLit(1)
class Linkable : initializeThing(0) masterObject(0)
class ListButProd < ButProd : addedFlags=64 flagAllExcepted(2) getMainList(2)
class ListGroup : createGroupSublister(1) groupCardinality(2) groupDisplaysSublist=true groupNounPhraseCount(2)
  minGroupSize=2 showGroupItem(5) showGroupItemCounted(5) showGroupList(6)-
class ListGroupCustom < ListGroup : groupDisplaysSublist=nil showGroupList(6) showGroupMsg(1)-
class ListGroupEquivalent < ListGroup : groupDisplaysSublist=nil groupNounPhraseCount(2) showGroupList(6)
class ListGroupParen < ListGroupSorted : groupDisplaysSublist=nil showGroupCountName(1) showGroupList(6)
class ListGroupPrefixSuffix < ListGroupSorted : groupPrefix="" groupSuffix="" showGroupList(6) showGroupPrefix(2)
  showGroupSuffix(2)
class ListGroupSorted < ListGroup : showGroupList(6) sortListGroup(1)
class ListenImplicitAction < SenseImplicitAction : baseActionClass=ListenImplicitAction defaultMsgProp=&nothingToHearMsg
  descProp=&soundDesc mySense=sound resultLister=listenActionLister
class ListenToAction < TAction : actionDobjProp=&actionDobjListenTo baseActionClass=ListenToAction
  checkDobjProp=&checkDobjListenTo preCondDobjProp=&preCondDobjListenTo remapDobjProp=&remapDobjListenTo
  verDobjProp=&verifyDobjListenTo
class Lister : contentsListed(1) contentsListedSeparately(1) getArrangedListCardinality(3)
  getArrangedListNounPhraseCount(3) getContents(1) getFilteredList(2) getListGrouping(5) getListedContents(2)
  getTopLister(0) isListed(1) listCardinality(1) listSepEnd(0) listSepMiddle(0) listSepTwo(0) listWith(1)
  longListSepEnd(0) longListSepMiddle(0) longListSepTwo(0) nextCustomFlag=256 showArrangedList(11) showContentsList(5)
  showInlineContentsList(5) showList(7) showListAll(3) showListContentsPrefixTall(3) showListEmpty(2)- showListIndent(2)
  showListItem(4) showListItemCounted(4) showListPrefixTall(3)- showListPrefixWide(3+)- showListSeparator(3)
  showListSimple(6) showListSuffixWide(3)- showSeparateContents(4) showTallListNewline(1)
class LiteralAction < LiteralActionBase IAction : predicateNounPhrases=[&literalMatch] resolveNouns(3)
class LiteralActionBase : getLiteral(0) getMessageParam(1) setObjectMatches(1) setResolvedObjects(1) text_=nil
class LiteralProd < BasicProd
class LiteralTAction < LiteralActionBase TAction : getCurrentObjects(0) getMatchForRole(1) getObjectForRole(1)
  getOtherObjectRole(1) getRoleFromIndex(1) initForMissingDobj(1) initForMissingLiteral(1)
  predicateNounPhrases=[&dobjMatch,&literalMatch] resolveNouns(3) retryWithMissingLiteral(1) setCurrentObjects(1)
  setObjectMatches(2) setResolvedObjects(2) whichMessageLiteral=nil whichMessageObject whichObject=DirectObject
class LocateInParent : location=lexicalParent
class LockAction < TAction : actionDobjProp=&actionDobjLock baseActionClass=LockAction checkDobjProp=&checkDobjLock
  preCondDobjProp=&preCondDobjLock remapDobjProp=&remapDobjLock verDobjProp=&verifyDobjLock
class LockWithAction < TIAction : actionDobjProp=&actionDobjLockWith actionIobjProp=&actionIobjLockWith
  baseActionClass=LockWithAction checkDobjProp=&checkDobjLockWith checkIobjProp=&checkIobjLockWith getAllIobj(2)
  preCondDobjProp=&preCondDobjLockWith preCondIobjProp=&preCondIobjLockWith remapDobjProp=&remapDobjLockWith
  remapIobjProp=&remapIobjLockWith resolveFirst=DirectObject verDobjProp=&verifyDobjLockWith
  verIobjProp=&verifyIobjLockWith
class Lockable < Linkable : autoUnlockOnOpen=lockStatusObvious examineStatus(0) initializeThing(0) initiallyLocked=true
  isLocked(0) isLocked_=nil lockStatusObvious=true lockStatusReportable lockedDesc makeLocked(1) preCondDobjLock
  preCondDobjLockWith preCondDobjUnlock preCondDobjUnlockWith Dobj.Lock/av Dobj.LockWith/v Dobj.Open/cp Dobj.Unlock/av
  Dobj.UnlockWith/v
class LockableContainer < Lockable OpenableContainer
class LockableWithKey < Lockable : autoUnlockOnOpen(0) getKnownKeyList(0) getKnownKeyOwner(0) isKeyKnown(1)
  keyFitsLock(1) keyIsPlausible(1) keyList=[] knownKeyList=[] lockOrUnlockAction(1) lockStatusObvious=nil
  rememberKnownKeys=true Dobj.Lock/apv Dobj.LockWith/av Dobj.Unlock/av Dobj.UnlockWith/av
class LogConsole < OutputStream : captureToFile(4) closeConsole(0) construct(3) handle_=nil writeFromStream(1)
class LogicalVerifyResult < VerifyResult : compareTo(1) construct(3) identicalTo(1) isWorseThan(1) keyVal=''
  likelihood=100 listOrder=100 resultRank=100 shouldInsertBefore(1)
class LookAction < IAction : baseActionClass=LookAction execAction(0)
class LookBehindAction < TAction : actionDobjProp=&actionDobjLookBehind baseActionClass=LookBehindAction
  checkDobjProp=&checkDobjLookBehind preCondDobjProp=&preCondDobjLookBehind remapDobjProp=&remapDobjLookBehind
  verDobjProp=&verifyDobjLookBehind
class LookInAction < TAction : actionDobjProp=&actionDobjLookIn baseActionClass=LookInAction
  checkDobjProp=&checkDobjLookIn preCondDobjProp=&preCondDobjLookIn remapDobjProp=&remapDobjLookIn
  verDobjProp=&verifyDobjLookIn
class LookThroughAction < TAction : actionDobjProp=&actionDobjLookThrough baseActionClass=LookThroughAction
  checkDobjProp=&checkDobjLookThrough preCondDobjProp=&preCondDobjLookThrough remapDobjProp=&remapDobjLookThrough
  verDobjProp=&verifyDobjLookThrough
class LookUnderAction < TAction : actionDobjProp=&actionDobjLookUnder baseActionClass=LookUnderAction
  checkDobjProp=&checkDobjLookUnder preCondDobjProp=&preCondDobjLookUnder remapDobjProp=&remapDobjLookUnder
  verDobjProp=&verifyDobjLookUnder
object leaveByeTopicObj
object libGlobal : IFID=nil actorVisualAmbientCache=nil allSenses=[] canTouchCache=nil commandLineArgs=[]
  connectionCache=nil curAction=nil curActor=nil curIssuingActor=nil curVerifyResults=nil disableSenseCache(0)
  enableSenseCache(0) exitListerObj=nil footnoteClass=nil getCommandSwitch(1) hintManagerObj=nil invalSenseCache(0)
  lastActorForUndo='' lastCommandForUndo='' libMessageObj=libMessages parserDebugMode=nil playerChar=nil pointOfView=nil
  pointOfViewActor=nil povStack scoreObj=nil senseCache=nil totalTurns=0
object libScore < PreinitObject : addToScore_(2) calcMaxScore(0) execute(0) fullScoreList runScoreNotifier(0)
  scoreNotify=scoreNotifySettingsItem showFullScore(0) showScore(0) showScoreRank(1) totalScore=0
object lightProbe < Thing
object listenActionLister < roomListenLister : isListed(1) showListEmpty(2)
object litUnlitDistinguisher < Distinguisher : canDistinguish(2)
object locationDistinguisher < Distinguisher : canDistinguish(2) matchName(5) objInScope(3)
object longTopicBanner < BannerWindow
object lying < Posture : setActorToPosture(2) tryMakingPosture(1)
class MainCommandReport < FullCommandReport : seqNum=2
class MarkerReport < CommandReport : showMessage(0)-
class Matchbook < Collective Openable Dispenser : appendHeldContents(1) canReturnItem=nil isCollectiveFor(1)
  myItemClass=Matchstick
class Matchstick < FireSource LightSource : allStates=[matchStateLit,matchStateUnlit] brightnessOn=2 burnLength=2
  desc(0) getState isEquivalent=true isLit=nil matchBurnedOut(0) preCondDobjBurn=[objHeld] Dobj.Burn/av
  Dobj.Extinguish/av Iobj.BurnWith/v
class Material : hearThru=opaque seeThru=opaque senseThru(1) smellThru=opaque touchThru=opaque
class MeProd < PronounProd : pronounType=PronounMe
class MenuItem < MenuObject : bgcolor curKeyList=nil display(0) fgcolor fullScreenMode getChildIndex(1) getNextMenu(1)
  getPrevMenu(1) heading=title indent keyList prevMenuLink refreshTopMenuBanner(1) removeStatusLine(0)
  removeTopMenuBanner(0) showMenuHtml(1) showMenuText(1) showTopMenuBanner(1) title='' topbarbg topbarfg
  updateContents(0)-
class MenuLongTopicItem < MenuItem : heading=title isChapterMenu=nil menuContents='' menuLongTopicEnd showMenuCommon(1)
  showMenuHtml(1) showMenuText(1) title=''
class MenuObject : addToContents(1) compareForMenuSort(1) contents=[] initializeContents(0) initializeLocation(0)
  menuOrder=sourceTextOrder
class MenuTopicItem < MenuItem : chunkSize=6 displaySubItem(3) heading=title lastDisplayed=1 menuContents=[]
  menuTopicListEnd nextMenuTopicLink redrawWinHtml(1) showMenuHtml(1) showMenuText(1) title=''
class MenuTopicSubItem : getItemText(0)
class MessageBuilder < OutputFilter PreinitObject : execute(0) filterText(2) genLiteral(1) generateMessage(1)
  getTargetProp(3) langRewriteParam(1) lastParamObj_=nil lastTargetObj_=nil nameTable_=nil paramList_=[] paramTable_=nil
  patAllCaps patIdObj patIdObjSlashId patIdSlash patUpper processResult(1) quoteMessage(1)
class MessageResult : construct(1+) messageProp_=nil messageText_=nil resolveMessageText(3) setMessage(1+)
  showMessage(0)
class MetadataModuleID < ModuleID PreinitObject : execute(0) writeMetadataFile(0)-
class MineNounProd < PossessivePronounNounProd : pronounType=PronounMe
class MiscTopic < TopicEntry : isMatchPossible(2) matchTopic(2)
class MissingObjectRanking < CommandRanking : nounSlotCount=0
class ModuleID : byline='' getModuleList(0) htmlByline='' listingOrder=100 name='' showAbout(0)- showCredit(0)-
  showVersion(0) version=''
class MonitorFilter < OutputFilter : filterText(2) outputFlag=nil
class MoveAction < TAction : actionDobjProp=&actionDobjMove baseActionClass=MoveAction checkDobjProp=&checkDobjMove
  preCondDobjProp=&preCondDobjMove remapDobjProp=&remapDobjMove verDobjProp=&verifyDobjMove
class MoveToAction < TIAction : actionDobjProp=&actionDobjMoveTo actionIobjProp=&actionIobjMoveTo
  baseActionClass=MoveToAction checkDobjProp=&checkDobjMoveTo checkIobjProp=&checkIobjMoveTo
  preCondDobjProp=&preCondDobjMoveTo preCondIobjProp=&preCondIobjMoveTo remapDobjProp=&remapDobjMoveTo
  remapIobjProp=&remapIobjMoveTo verDobjProp=&verifyDobjMoveTo verIobjProp=&verifyIobjMoveTo
class MoveWithAction < TIAction : actionDobjProp=&actionDobjMoveWith actionIobjProp=&actionIobjMoveWith
  baseActionClass=MoveWithAction checkDobjProp=&checkDobjMoveWith checkIobjProp=&checkIobjMoveWith getAllIobj(2)
  preCondDobjProp=&preCondDobjMoveWith preCondIobjProp=&preCondIobjMoveWith remapDobjProp=&remapDobjMoveWith
  remapIobjProp=&remapIobjMoveWith verDobjProp=&verifyDobjMoveWith verIobjProp=&verifyIobjMoveWith
class MultiFaceted < MultiInstance : getFacets(0) instanceMixIn=MultiFacetedFacet
class MultiFacetedFacet < MultiInstanceInstance : getFacets(0)
class MultiInstance < BaseMultiLoc : addInstance(1) addToContents(1) getInstanceIn(1) initializeLocation(0) instanceList
  instanceMixIn=MultiInstanceInstance instanceObject=nil moveInto(1) moveIntoAdd(1) moveOutOf(1) removeFromContents(1)
class MultiInstanceInstance : baseMoveInto(1) construct(1) isEquivalent=true miParent=nil
class MultiLoc < BaseMultiLoc : addDirectConnections(1) baseMoveInto(1) baseMoveIntoAdd(1) baseMoveOutOf(1)
  cloneForMultiInstanceContents(1) cloneMultiInstanceContents(1)- forEachConnectedContainer(1+)- forEachContainer(1+)
  getConnectedContainers=[] getDropDestination(2) initializeLocation(0) moveIntoAdd(1) moveOutOf(1)
  reInitializeLocation(0) restoreLocation(1) saveLocation(0) sensePathToLoc(4) shineOnLoc(3)
class MultiObjectAnnouncement < CommandAnnouncement : construct(4) messageProp_=&announceMultiActionObject
class MyAdjProd < PossessivePronounAdjProd : canBeAnaphor=nil pronounType=PronounMe
object mainOutputStream < OutputStream : curTranscript=nil myInputManager=inputManager writeFromStream(1)
object mainParagraphManager < ParagraphManager
object menuOutputStream < OutputStream : buf_=nil captureOutput(1) execute(0) writeFromStream(1)
object menuParagraphManager < ParagraphManager
object menuSysEventPage < WebResource : processRequest(2) vpath'
object moduleAdv3 < ModuleID : byline' htmlByline listingOrder=50 name' version'
class NearbyAttachable < Attachable : getNearbyAttachmentLocs(1) moveWhileAttached(2) nestedDetachFrom(1)
  preCondDobjAttachTo preCondIobjAttachTo
class NestedRoom < BasicLocation : bulkCapacity=10000 cannotMoveActorOutOf(0) cannotMoveActorToStagingLocation(0)
  checkActorInStagingLocation(1) checkActorOutOfNested(1) checkActorReadyToEnterNestedRoom(1) checkMovingActorInto(1)
  chooseStagingLocation(0) defaultStagingLocation(0) disembarkRoom(0) exitDestination getExtraScopeItems(1) isOwnedBy(1)
  isStagingLocationKnown(1) makeStandingUp(0) mustMoveIntoProp=nil out=nestedRoomOut removeFromNested(0)- roomDesc(0)
  roomName=name roomTravelPreCond(0) stagingLocations=[location] tryMovingIntoNested(0) tryRemovingFromNested(0)
  Dobj.GetOutOf/acpv Dobj.Take/v Iobj.PushTravelGetOutOf/v
class NestedRoomFloor < Fixture : remapDobjLieOn=[LieOnAction,location] remapDobjSitOn=[SitOnAction,location]
  remapDobjStandOn=[StandOnAction,location] remapIobjPutOn=[PutOnAction,DirectObject,location]
  remapIobjThrowAt=[ThrowAtAction,DirectObject,location]
class NoAction < ConvIAction : baseActionClass=NoAction execAction(0)
class NoTopic < YesNoTopic : matchList=[noTopicObj]
class NoTravelMessage < TravelMessage : isConnectorApparent(2) isConnectorPassable(2) npcTravelDesc=travelDesc
  preCondDobjTravelVia=[] Dobj.TravelVia/a
class Noise < SensoryEmanation : cannotSeeSource(1) isSoundListedInRoom preCondDobjExamine=[objAudible] soundHereDesc(0)
  soundPresence=isEmanating Dobj.ListenTo/acpmv
class NominalPlatform < Fixture Platform : effectiveFollowLocation hideFromAll(1) hideFromDefault(1) Dobj.LieOn/v
  Dobj.SitOn/v Dobj.StandOn/v
class NonObviousVerifyResult < VerifyResult : allowImplicit=nil resultRank
class NonPortable < Thing : bulk=0 contentsInFixedIn(1) contentsListed=contentsListedInExamine isHeldBy(1) isListed=nil
  isListedInContents=nil isListedInInventory=nil meetsObjHeld(1) preCondDobjShowTo=[objVisible] weight=0 Dobj.Examine/V
class NorthAction < TravelAction : baseActionClass=NorthAction getDirection=northDirection
class NortheastAction < TravelAction : baseActionClass=NortheastAction getDirection=northeastDirection
class NorthwestAction < TravelAction : baseActionClass=NorthwestAction getDirection=northwestDirection
class NoteDarknessAction < IAction : actionTime=0 baseActionClass=NoteDarknessAction execAction(0) includeInUndo=nil
  isRepeatable=nil
class NotifyAction < SystemAction : baseActionClass=NotifyAction execSystemAction(0)
class NotifyOffAction < SystemAction : baseActionClass=NotifyOffAction execSystemAction(0)
class NotifyOnAction < SystemAction : baseActionClass=NotifyOnAction execSystemAction(0)
class NounListProd < BasicProd
class NounPhraseProd < BasicProd : filterForCollectives=nil filterTruncations(2) getVerifyKeepers(1)
class NounPhraseWithVocab < NounPhraseProd : combineWordMatchItems(2) combineWordMatches(2) dictMatchIsExact(1)
  dictMatchIsStronger(2) filterDictMatches(1) getAdjustedTokens(0) getVocabMatchList(3) getWordMatches(5)
  inScopeMatches(4) intersectWordMatches(6) resolveNouns(2) resolveNounsMatchName(3)
class NumberedDial < Dial : canonicalizeSetting(1) isValidSetting(1) maxSetting=10 minSetting=1
object nearbyAttachableCond < PreCondition : checkPreCondition(2) moveObject(3)
object nestedRoomOut < noTravelOut : isConnectorApparent(2)
object noConvType < ConvType : defaultResponse(3) defaultResponseProp=&defaultNoResponse topicListProp=&miscTopics
  unknownMsg=&sayNoMsg
object noShipTravel < noTravel : Dobj.TravelVia/a
object noTopicObj
object noTravel < TravelConnector : isConnectorApparent(2) isConnectorPassable(2) preCondDobjTravelVia=[]
  Dobj.TravelVia/a
object noTravelDown < DefaultAskConnector : travelAction=GetOffOfAction
object noTravelIn < DefaultAskConnector : travelAction=EnterAction
object noTravelOut < DefaultAskConnector : travelAction=GetOutOfAction
object northDirection < CompassDirection : dirProp=&north sortingOrder=1000
object northeastDirection < CompassDirection : dirProp=&northeast sortingOrder=1400
object northwestDirection < CompassDirection : dirProp=&northwest sortingOrder=1500
object notificationStyleTag < StyleTag : closeText' openText'
object nullDistinguisher < Distinguisher`;
