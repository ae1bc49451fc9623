export const OBJECTS_K_O = `
class Key < Thing : actualLockList=[] canUnlockWithMe=true isPossibleKeyFor(1) keyDoesntFitMsg' knownLockList=[]
  notAPlausibleKeyMsg' okayLockWithMsg' okayUnlockWithMsg' plausibleLockList=[] preCondIobjLockWith=[objHeld]
  preCondIobjUnlockWith=[objHeld] preinitThing(0) Iobj.LockWith/acrv Iobj.UnlockWith/acrv
class KeyedContainer < OpenableContainer : isLocked=true lockability=lockableWithKey
object Kiss < TAction : actionDobjProp=&actionDobjKiss againRepeatsParse=nil baseActionClass=Kiss
  checkDobjProp=&checkDobjKiss preCondDobjProp=&preCondDobjKiss remapDobjProp=&remapDobjKiss
  reportDobjProp=&reportDobjKiss verDobjProp=&verifyDobjKiss
class KissTopic < MiscTopic : impliesGreeting=nil includeInList=[&miscTopics] isConversational=nil matchObj=kissTopicObj
object kissTopicObj
class LCS : construct(2) lcsA=nil lcsB=nil
class LeaveByeTopic < GreetingTopic : matchObj=[endConvLeave] matchScore=300
class Lever < Thing : alreadyPulledMsg alreadyPushedMsg isFixed=true isPulled=nil isPushed makePulled(1) Dobj.Pull/arv
  Dobj.Push/arv
class LibraryError < Exception : construct(0) display"
object Lie < IAction : baseActionClass=Lie execAction(1)
object LieIn < TAction : actionDobjProp=&actionDobjLieIn baseActionClass=LieIn checkDobjProp=&checkDobjLieIn
  preCondDobjProp=&preCondDobjLieIn remapDobjProp=&remapDobjLieIn reportDobjProp=&reportDobjLieIn
  verDobjProp=&verifyDobjLieIn
object LieOn < TAction : actionDobjProp=&actionDobjLieOn baseActionClass=LieOn checkDobjProp=&checkDobjLieOn
  preCondDobjProp=&preCondDobjLieOn remapDobjProp=&remapDobjLieOn reportDobjProp=&reportDobjLieOn
  verDobjProp=&verifyDobjLieOn
object Light < TAction : actionDobjProp=&actionDobjLight baseActionClass=Light checkDobjProp=&checkDobjLight
  preCondDobjProp=&preCondDobjLight remapDobjProp=&remapDobjLight reportDobjProp=&reportDobjLight
  verDobjProp=&verifyDobjLight
modify List : element(1) find(1) matchProto(1) overlapsWith(1) shuffle(0) strComp(2) toList(0)
object ListFacts < SystemAction : baseActionClass=ListFacts execAction(1)
class ListGroup : listOrder=100 minGroupSize=2 priority=100 showList(2) showSimpleList(2)-
class ListGroupCustom < ListGroup : showGroupMsg(1)- showList(2)
class ListGroupParen < ListGroupSorted : pluralName='' showGroupCountName(1) showList(2)
class ListGroupSorted < ListGroup : compareGroupItems(2) showList(2) sortList(1)
class ListGroupSuffixPrefix < ListGroupSorted : groupPrefix=nil groupSuffix=nil showGroupPrefix(2) showGroupSuffix(2)
  showList(2)
object ListTests < SystemAction : baseActionClass=ListTests execAction(1) fully=nil
object Listen < IAction : baseActionClass=Listen execAction(1) getRemoteSoundList(0) listRemoteSounds(1)
object ListenTo < TAction : actionDobjProp=&actionDobjListenTo addExtraScopeItems(0+) againRepeatsParse=nil
  announceMultiAction=true baseActionClass=ListenTo checkDobjProp=&checkDobjListenTo
  preCondDobjProp=&preCondDobjListenTo remapDobjProp=&remapDobjListenTo reportDobjProp=&reportDobjListenTo
  verDobjProp=&verifyDobjListenTo
class Lister : buildList(1) listOrder(1) listed(1) show(2+) showListEmpty(1)- showListPrefix(3)- showListSuffix(3)-
class LiteralAction < IAction : exec(1) literal=nil num
class LiteralNounProduction < Production : npClass=LiteralPhrase
class LiteralObject : construct(1) name=nil person=3 theName=name
class LiteralPhrase < NounPhrase : matchVocab(1) selectObjects(1)-
class LiteralTAction < TAction : execAction(1) literal=nil num verify(2+)
class LocType : listOrder=100
class LocationPrepProduction < Production : build(2) locType=nil
class LocationalProduction < Production : locType=nil visitProd(3)
object Lock < TAction : actionDobjProp=&actionDobjLock baseActionClass=Lock checkDobjProp=&checkDobjLock
  preCondDobjProp=&preCondDobjLock remapDobjProp=&remapDobjLock reportDobjProp=&reportDobjLock
  verDobjProp=&verifyDobjLock
object LockWith < TIAction : actionDobjProp=&actionDobjLockWith actionIobjProp=&actionIobjLockWith
  baseActionClass=LockWith checkDobjProp=&checkDobjLockWith checkIobjProp=&checkIobjLockWith
  preCondDobjProp=&preCondDobjLockWith preCondIobjProp=&preCondIobjLockWith remapDobjProp=&remapDobjLockWith
  remapIobjProp=&remapIobjLockWith reportDobjProp=&reportDobjLockWith reportIobjProp=&reportIobjLockWith
  resolveIobjFirst=nil verDobjProp=&verifyDobjLockWith verIobjProp=&verifyIobjLockWith
class LockableContainer < OpenableContainer : isLocked=true lockability=lockableWithoutKey
class LogConsole < OutputStream : captureToFile(4) closeConsole(0) construct(3) handle_=nil writeFromStream(1)
object Look < IAction : baseActionClass=Look execAction(1)
object LookBehind < TAction : actionDobjProp=&actionDobjLookBehind againRepeatsParse=nil baseActionClass=LookBehind
  checkDobjProp=&checkDobjLookBehind preCondDobjProp=&preCondDobjLookBehind remapDobjProp=&remapDobjLookBehind
  reportDobjProp=&reportDobjLookBehind verDobjProp=&verifyDobjLookBehind
object LookDir < IAction : baseActionClaas=LookDir baseActionClass=LookDir direction=nil execAction(1) handleLookIn(0)
  inLook(0) sayNoNeedToLookDir(0)
object LookDir2 < IAction : baseActionClass=LookDir2 execAction(1)
object LookIn < TAction : actionDobjProp=&actionDobjLookIn againRepeatsParse=nil baseActionClass=LookIn
  checkDobjProp=&checkDobjLookIn preCondDobjProp=&preCondDobjLookIn remapDobjProp=&remapDobjLookIn
  reportDobjProp=&reportDobjLookIn verDobjProp=&verifyDobjLookIn
object LookThrough < TAction : actionDobjProp=&actionDobjLookThrough againRepeatsParse=nil baseActionClass=LookThrough
  checkDobjProp=&checkDobjLookThrough preCondDobjProp=&preCondDobjLookThrough remapDobjProp=&remapDobjLookThrough
  reportDobjProp=&reportDobjLookThrough verDobjProp=&verifyDobjLookThrough
object LookUnder < TAction : actionDobjProp=&actionDobjLookUnder againRepeatsParse=nil baseActionClass=LookUnder
  checkDobjProp=&checkDobjLookUnder preCondDobjProp=&preCondDobjLookUnder remapDobjProp=&remapDobjLookUnder
  reportDobjProp=&reportDobjLookUnder verDobjProp=&verifyDobjLookUnder
object libGlobal : IFID=nil addExtraDestInfo(3) agendaItem=nil altVocabLst=[] commandLineArgs=[] curAction=nil
  curActor=nil curCommand=nil curIssuingActor=nil disambigLen=0 enumerateDisambigOptions=true exitListerObj=nil
  extraDestInfo extraHintManagerObj=nil footnoteClass=nil getCommandSwitch(1) getRevealed(1) hintManagerObj=nil
  informOnReveal=true informedTrueOrFalseOnly=revealedTrueOrFalseOnly inventoryTall=nil lastAction=nil
  lastActorForUndo='' lastCommand=nil lastCommandForAgain='' lastCommandForUndo='' lastFactMentioned=nil lastLoc=nil
  lastTopicMentioned=nil lastTypedOnObj=nil lastWrittenOnObj=nil libMessageObj=libMessages nameTable_ objectNameTab=nil
  parserDebugMode=nil playerChar(0) playerCharName=nil reasonInvoked=nil revealedNameTab revealedTrueOrFalseOnly=nil
  scoreObj=nil setRevealed(1+) setUnrevealed(1) thoughtManagerObj=nil totalTurns=0
object libObjectInitializer < PreinitObject : _initedTab=nil callConstructor(3) execBeforeMe=[pronounPreinit] execute(0)
object libScore < PreinitObject : addToScore_(2) calcMaxScore(0) execute(0) fullScoreList runScoreNotifier(0)
  scoreNotify=scoreNotifySettingsItem showFullScore(0) showScore(0) showScoreMessage(3) showScoreNoMaxMessage(2)
  showScoreRank(1) showScoreRankMessage(1) totalScore=0
object locationDistinguisher < Distinguisher : equal(2) sortOrder=500
object longTopicBanner < BannerWindow
object lookAroundExitLister < ExitLister : showListEmpty(2) showListItem(4) showListPrefixWide(3) showListSeparator(3)
  showListSuffixWide(3)
object lookAroundTerseExitLister < ExitLister : showListEmpty(2) showListItem(4) showListPrefixWide(3)
  showListSeparator(3) showListSuffixWide(3)
object lookContentsLister < ItemLister : contentsListedProp=&contentsListedInLook listed(1)
object lookInLister < ItemLister : contentsListedProp=&contentsListedInSearch listed(1)
object lookLister < ItemLister : listed(1)
object Me < Pronoun : person=1 resolve(0)
class Mentionable < LMentionable : actionReport(1+) altVocab=nil ambiguouslyPlural=nil construct(0) disambigGroup=0
  disambigMatchPhrases=matchPhrases disambigName=name disambigOrder=listOrder distinguishByContents=nil
  filterResolveList(3)- finalizeVocabWhen=nil initAltVocab(0) isCommonTopic=nil isHer=nil isHim=nil isIt massNoun=nil
  matchName(1) matchNameCommon(3) matchNameDisambig(1) matchPhrases=nil matchPhrasesExclude=true name=nil
  nominalContents=nil originalVocab=nil person=3 phraseMatchName(2) plural=nil proper=nil qualified=proper roomTitle=nil
  simpleMatchName(1) states=[] uavwNum=nil updateVocab(0) useAltVocabWhen=nil vocab=nil vocabWords=[]
class MenuItem < MenuObject : bgcolor curKeyList=nil display(0+) fgcolor fullScreenMode getChildIndex(1) getNextMenu(1)
  getPrevMenu(1) heading=title indent keyList prevMenuLink refreshTopMenuBanner(1) removeStatusLine(0)
  removeTopMenuBanner(0) showMenuHtml(1) showMenuText(1) showTopMenuBanner(1) title='' topbarbg topbarfg
  updateContents(0)-
class MenuLongTopicItem < MenuItem : heading=title isChapterMenu=nil menuContents='' menuLongTopicEnd showMenuCommon(1)
  showMenuHtml(1) showMenuText(1) title=''
class MenuObject < BaseObject : addToContents(1) compareForMenuSort(1) contents=[] initializeContents(0)
  initializeLocation(0) menuOrder=sourceTextOrder
class MenuTopicItem < MenuItem : chunkSize=6 displaySubItem(3) heading=title lastDisplayed=1 menuContents=[]
  menuTopicListEnd nextMenuTopicLink redrawWinHtml(1) showMenuHtml(1) showMenuText(1) title=''
class MenuTopicSubItem : getItemText(0)
class MessageCtx : actorIsPC(0) args=nil cmd=nil construct(1) endPreScan(0) gotVerb=nil lastParam=nil lastParamPlural(0)
  noteObj(2) noteParam(1) noteSourceProp(1) noteVerb(0) paramToNum(1) paramToString(1) prescan=nil reflexiveAnte
  sourceProp=nil startSentence(0) subj=nil subjPlural(0) vobj=nil
class MessageParams : cmdInfo(4) construct(0) expand(2) findStrParam(2) langObj=nil paramTab=nil params=[]
class MetadataModuleID < ModuleID PreinitObject : execute(0) writeMetadataFile(0)-
class MinorItem < Thing : canBeIgnored(1) hideFromAll(1) includeTakeFromPutAll=true lookListed
class MiscConvAction < IAction : curObj=nil execAction(1) getMessageParam(1) isConversational=true responseProp=nil
  topicObj=nil
class MiscTopic < ActorTopicEntry : matchTopic(1)
class MiscWordListProduction < Production : build(2)
class ModuleID : byline='' getModuleList(0) htmlByline='' listingOrder=100 name='' showAbout(0)- showCredit(0)-
  showVersion(0) showVersionMsg(2) version=''
class MonitorFilter < OutputFilter : filterText(2) outputFlag=nil
class Mood : name=nil objToString(0)
object Move < TAction : actionDobjProp=&actionDobjMove againRepeatsParse=nil baseActionClass=Move
  checkDobjProp=&checkDobjMove preCondDobjProp=&preCondDobjMove remapDobjProp=&remapDobjMove
  reportDobjProp=&reportDobjMove verDobjProp=&verifyDobjMove
object MoveAwayFrom < TIAction : actionDobjProp=&actionDobjMoveAwayFrom actionIobjProp=&actionIobjMoveAwayFrom
  againRepeatsParse=nil baseActionClass=MoveAwayFrom checkDobjProp=&checkDobjMoveAwayFrom
  checkIobjProp=&checkIobjMoveAwayFrom getAll(2) preCondDobjProp=&preCondDobjMoveAwayFrom
  preCondIobjProp=&preCondIobjMoveAwayFrom remapDobjProp=&remapDobjMoveAwayFrom remapIobjProp=&remapIobjMoveAwayFrom
  reportDobjProp=&reportDobjMoveAwayFrom reportIobjProp=&reportIobjMoveAwayFrom resolveIobjFirst=nil
  verDobjProp=&verifyDobjMoveAwayFrom verIobjProp=&verifyIobjMoveAwayFrom
object MoveTo < TIAction : actionDobjProp=&actionDobjMoveTo actionIobjProp=&actionIobjMoveTo againRepeatsParse=nil
  baseActionClass=MoveTo checkDobjProp=&checkDobjMoveTo checkIobjProp=&checkIobjMoveTo getAll(2)
  preCondDobjProp=&preCondDobjMoveTo preCondIobjProp=&preCondIobjMoveTo remapDobjProp=&remapDobjMoveTo
  remapIobjProp=&remapIobjMoveTo reportDobjProp=&reportDobjMoveTo reportIobjProp=&reportIobjMoveTo resolveIobjFirst=nil
  verDobjProp=&verifyDobjMoveTo verIobjProp=&verifyIobjMoveTo
object MoveWith < TIAction : actionDobjProp=&actionDobjMoveWith actionIobjProp=&actionIobjMoveWith againRepeatsParse=nil
  baseActionClass=MoveWith checkDobjProp=&checkDobjMoveWith checkIobjProp=&checkIobjMoveWith getAll(2)
  preCondDobjProp=&preCondDobjMoveWith preCondIobjProp=&preCondIobjMoveWith remapDobjProp=&remapDobjMoveWith
  remapIobjProp=&remapIobjMoveWith reportDobjProp=&reportDobjMoveWith reportIobjProp=&reportIobjMoveWith
  resolveIobjFirst=nil verDobjProp=&verifyDobjMoveWith verIobjProp=&verifyIobjMoveWith
class MultiLoc : addToLocations(0) exceptions=[] initialLocationClass=nil initialLocationList=[] isDirectlyIn(1) isIn(1)
  isInitiallyIn(1) location(0) locationList=[] moveInto(1) moveIntoAdd(1) moveOutOf(1)
class MultiLocScenery < Scenery : exceptions=[] initLocation(1) initialLocationClass=nil initialLocationList=nil
  isInitiallyIn(1) locationList=nil moveIntoAdd(1) moveOutOf(1) newObj(0)
class MultiScenItem < MultiLoc ScenItem : isInitiallyIn(1)
object Myself < ReflexivePronoun : pronoun=Me
object mainOutputStream < OutputStream : curTranscript=nil myInputManager=inputManager writeFromStream(1)
object mainParagraphManager < ParagraphManager
object menuOutputStream < OutputStream : buf_=nil captureOutput(1) execute(0) writeFromStream(1)
object menuParagraphManager < ParagraphManager
object menuSysEventPage < WebResource : processRequest(2) vpath'
object messageDummyCommand : actor
object moduleAdv3Lite < ModuleID : byline' htmlByline listingOrder=50 name' version'
object multiLocInitiator < PreinitObject : execBeforeMe=[regionPreinit] execute(0)
class NPMatch : construct(3) flags=0 match=0 name='' np=nil obj=nil score=0 strength=0
object Narrator : tense
class NearbyAttachable < SimpleAttachable : afterAction(0) attachedLocation beforeAction(0) detachedLocation
  oldLocation=nil
class NoAntecedentError < PronounError : display(0)
class NoTopic < MiscTopic : includeInList=[&miscTopics] matchObj=noTopicObj name suggestAs=NoTopic
class NodeContinuationTopic < InitiateTopic : active convKeys=nil handleTopic(0) matchObj=nodeObj
class NodeEndCheck < EndConvBlocker InitiateTopic : active block(1) canEndConversation(1) convKeys=nil defaultVal=true
  handleTopic(0)- matchObj=nodeEndCheckObj
class Noise < SensoryEmanation : decorationActions=[Examine,ListenTo] isNoise=true notImportantMsg
  preCondDobjExamine=[objAudible] sightSize=soundSize tooFarAwayToSeeDetailMsg=tooFarAwayToHearMsg Dobj.ListenTo/acpmrv
class NoneInLocationError < ActorResolutionError : construct(3) display(0) locQual=nil
class NoneInOwnerError < ActorResolutionError : construct(3) display(0) possQual=nil
class NoneWithContentsError < ActorResolutionError : construct(3) contQual=nil display(0)
class NotUnderstoodError < ParseError : display(0) rankCorrection(3)
object Notify < SystemAction : baseActionClass=Notify execAction(1) showNotifyStatus(1)
object NotifyOff < SystemAction : baseActionClass=NotifyOff execAction(1)
object NotifyOn < SystemAction : baseActionClass=NotifyOn execAction(1)
class NounListProduction < Production : visitProd(3)
class NounPhrase : addContents(2) addExclusionItem(1) addLiteral(1) addLocation(2) addMatches(3) addOrdinal(1)
  addPossessive(1) addQuantifier(1) ambigError(1) applyContQual(0) applyDisambig(3) applyExclusion(1) applyLocational(0)
  applyPossessive(0) buildObjList(0) clone(0) construct(2) contPrep=nil contQual=nil contains(1) coreProd=nil
  determiner=nil disambigNameList=nil disambiguate(3) errName errNameProd=coreProd exclusions=nil expandErrName(1)
  isAllEquivalent(1) isMultiple(0) locQual=nil locType=nil matchNameScope(2) matchVocab(1) matchVocabPoss(1) matches=[]
  objs=[] ordinal=nil parent=nil possQual=nil prod=nil pronoun=nil quantifier=nil resolveAll(1) resolveReflexives(1)
  role selectObjects(1) tokens=[]
class NounRole : all=[] allPredicate=[] construct(0) isPredicate=true matchProp=nil missingReplyProp=nil name=''
  npListProp=nil objListProp=nil objMatchProp=nil objProp=nil order=1000
class NumberNounProduction < Production : npClass=NumberPhrase
class NumberPhrase < NounPhrase : matchVocab(1) selectObjects(1)-
class NumberedDial < Dial : allowDecimal=nil canonicalizeSetting(1) isValidSetting(1) maxSetting=100 minSetting=0
class NumericAction < IAction : exec(1) num=nil
class NumericObject : construct(2) numStr numToks=nil numVal=nil
class NumericTAction < TAction : execAction(1) num=nil verify(2+)
object nameDistinguisher < Distinguisher : equal(2) sortOrder=100
object noTopicObj : familiar=true
object nodeEndCheckObj
object nodeObj
object northDir < CompassDirection : arrivalName departureName dirProp=&north name opposite=southDir sortingOrder=1000
object northeastDir < CompassDirection : arrivalName departureName dirProp=&northeast name opposite=southwestDir
  sortingOrder=1400
object northwestDir < CompassDirection : arrivalName departureName dirProp=&northwest name opposite=southeastDir
  sortingOrder=1500
object notificationStyleTag < StyleTag : closeText' openText'
object nullObj : descStr notImportantMsg=descStr
modify Object : callInherited(2+) cf(1) checkDisplay(1) createIterator(0) createLiveIterator(0) display(1)
  displayAlt(1+) forEach(1) mapAll(1)
class ObjectPreCondition < PreCondition : checkPreCondition(2) cond_=nil construct(2) obj_=nil preCondOrder
  verifyPreCondition(1)
class Odor < SensoryEmanation : decorationActions=[Examine,SmellSomething] isOdor=true notImportantMsg
  preCondDobjExamine=[objSmellable] sightSize=smellSize tooFarAwayToSeeDetailMsg=tooFarAwayToSmellMsg
  Dobj.SmellSomething/acpmrv
object On < ExtLocType : listOrder=20
class OneTimePromptDaemon < PromptDaemon : executeEvent(0)
class OopsCommand : tokens=[]
class OopsError < ParseError
class OopsProduction < Production : applyCorrection(3) build(2)
object Open < TAction : actionDobjProp=&actionDobjOpen baseActionClass=Open checkDobjProp=&checkDobjOpen
  preCondDobjProp=&preCondDobjOpen remapDobjProp=&remapDobjOpen reportDobjProp=&reportDobjOpen
  verDobjProp=&verifyDobjOpen
class OpenableContainer < Container : isOpen=nil isOpenable=true
class OrdinalProduction < Production : build(2)
class OrdinalRangeError < ResolutionError : construct(2) display(0) ordinal=nil
object Ourselves < ReflexivePronoun : pronoun=Us
object OutOf < ViaType
class OutputFilter : filterText(2) isActive=true
class OutputStream < PreinitObject : addOutputFilter(1) addOutputFilterBelow(2) applyFilters(1) applyTextFilters(1)
  captureOutput(1+) captureOutputIgnoreExit(1+) construct(0) execute(0) filterList_=[] inputLineEnd(0) justDidPara=true
  justDidParaSuppressor=nil myInputManager=nil prefix=nil removeOutputFilter(1) setPrefix(1) watchForOutput(1)
  writeFromStream(1)- writeToStream(1)
class OutputStreamWindow : captureOutput(1) createOutputStream(0) createOutputStreamObj(0) outputStream_=nil
  setOutputStream(0)
object Outside < ExtLocType
object objAudible < PreCondition : verifyPreCondition(1)
object objCarried < PreCondition : checkPreCondition(2) verifyPreCondition(1)
object objClosed < PreCondition : checkPreCondition(2) verifyPreCondition(1)
object objDetached < PreCondition : checkPreCondition(2) verifyPreCondition(1)
object objHeld < PreCondition : checkPreCondition(2) verifyPreCondition(1)
object objNotWorn < PreCondition : checkPreCondition(2)
object objOpen < PreCondition : checkPreCondition(2) verifyPreCondition(1)
object objSmellable < PreCondition : verifyPreCondition(1)
object objTablePreinit < PreinitObject : execute(0) executeBeforeMe=[pronounPreinit,thingPreinit]
object objUnlocked < PreCondition : checkPreCondition(2)
object objVisible < PreCondition : verifyPreCondition(1)
object oopsTip < Tip : desc(0)
object openingContentsLister < ItemLister : listRecursively=nil listed(1)
object outDir < Direction : arrivalName departureName dirProp=&out name opposite=inDir sortingOrder=3100
object outputManager : curOutputStream=mainOutputStream htmlMode setOutputStream(1) withOutputStream(2)
object ownerDistinguisher < Distinguisher : appliesTo(1) equal(2) sortOrder=400`;
