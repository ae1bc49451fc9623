export const OBJECTS_S = `
object Save < FileOpAction : baseActionClass=Save fileDisposition=2 filePromptMsg fileTypeID=15 includeInUndo=nil
  isRepeatable=nil performFileOp(2+) showCancelMsg(0)
object SaveString < Save : baseActionClass=SaveString execAction(1)
object SayAction < ImplicitConversationAction : baseActionClass=SayAction defaultProperty=&defaultSayResponse
  topicListProperty=&sayTopics
object SayNo < MiscConvAction : baseActionClass=SayNo responseProp=&miscTopics topicObj=noTopicObj
object SayTo < TopicTAction : actionDobjProp=&actionDobjSayTo baseActionClass=SayTo checkDobjProp=&checkDobjSayTo
  isConversational=true preCondDobjProp=&preCondDobjSayTo remapDobjProp=&remapDobjSayTo reportDobjProp=&reportDobjSayTo
  verDobjProp=&verifyDobjSayTo
class SayTopic < SpecialTopic : buildName(0) extraVocab=nil includeInList=[&sayTopics] includeSayInName=true
  matchPattern(0)
object SayYes < MiscConvAction : baseActionClass=SayYes responseProp=&miscTopics topicObj=yesTopicObj
class ScenItem < Thing : decorationActions=[Examine] desc(0) descStr='' isDecoration=true isFixed=true masterObj=nil
class Scene : afterAction(0)- beforeAction(0)- eachTurn(0)- end(0) endedAt=nil endsWhen=nil hasHappened howEnded=nil
  isActive=isHappening isHappening=nil preAction(1)- recurring=nil start(0) startedAt=nil startsWhen=nil timesHappened=0
  tryPreAction(1) turnsActive whenEnding(0)- whenStarting(0)-
class Scenery < PreinitObject : execute(0) getObj(1) initLocation(1) initiallyPresent=true makePresent(0+) moveInto(1)
  myObjs=[] newObj(0) notImportantMsg=nil scenList=[] visibleInDark=nil
class ScopeList : add(1) addAll(1) addOnly(1) addSelfIlluminatingWithin(1) addWithin(1) close(0) createIterator(0)
  createLiveIterator(0) find(1) length(0) status_ subset(1) toList(0) vec_
object Score < SystemAction : baseActionClass=Score execAction(1) mentionedFullScore=nil scoreNotPresent(0)
object Screw < TAction : actionDobjProp=&actionDobjScrew baseActionClass=Screw checkDobjProp=&checkDobjScrew
  preCondDobjProp=&preCondDobjScrew remapDobjProp=&remapDobjScrew reportDobjProp=&reportDobjScrew
  verDobjProp=&verifyDobjScrew
object ScrewWith < TIAction : actionDobjProp=&actionDobjScrewWith actionIobjProp=&actionIobjScrewWith
  baseActionClass=ScrewWith checkDobjProp=&checkDobjScrewWith checkIobjProp=&checkIobjScrewWith
  preCondDobjProp=&preCondDobjScrewWith preCondIobjProp=&preCondIobjScrewWith remapDobjProp=&remapDobjScrewWith
  remapIobjProp=&remapIobjScrewWith reportDobjProp=&reportDobjScrewWith reportIobjProp=&reportIobjScrewWith
  resolveIobjFirst=nil verDobjProp=&verifyDobjScrewWith verIobjProp=&verifyIobjScrewWith
class Script : curScriptState=0 doScript(0)- getScriptState(0)
object ScriptOff < SystemAction : baseActionClass=ScriptOff execAction(1) includeInUndo=nil turnOffScripting(1)
object ScriptOn < FileOpAction : baseActionClass=ScriptOn fileDisposition=2 filePromptMsg fileTypeID=2 performFileOp(2)
  scriptingOkay scriptingOkayWebTemp setUpScripting(1) showCancelMsg(0)
object ScriptString < ScriptOn : baseActionClass=ScriptString execAction(1)
object Search < TAction : actionDobjProp=&actionDobjSearch againRepeatsParse=nil baseActionClass=Search
  checkDobjProp=&checkDobjSearch preCondDobjProp=&preCondDobjSearch remapDobjProp=&remapDobjSearch
  reportDobjProp=&reportDobjSearch verDobjProp=&verifyDobjSearch
class SecretDoor < Door : canGoThroughMe=isOpen isConnectorApparent=isOpen isOpenable=isOpen makeOpen(1) preinitThing(0)
  vocabWhenClosed=nil vocabWhenOpen=nil
class SenseDaemon < Daemon : construct(3+)
class SenseFuse < Fuse : construct(3+)
class SenseRegion < Region : addExtraScopeItems(1) autoGoTo=contSpace canHearAcross=true canSeeAcross=true
  canSmellAcross=true canTalkAcross=nil canThrowAcross=nil contSpace=nil familiar(0) fastGoTo=autoGoTo
  setFamiliarRooms(0)
class SensoryEmanation < Decoration : hideFromAll(1)
object Set < TAction : actionDobjProp=&actionDobjSet baseActionClass=Set checkDobjProp=&checkDobjSet
  preCondDobjProp=&preCondDobjSet remapDobjProp=&remapDobjSet reportDobjProp=&reportDobjSet verDobjProp=&verifyDobjSet
object SetTo < LiteralTAction : actionDobjProp=&actionDobjSetTo baseActionClass=SetTo checkDobjProp=&checkDobjSetTo
  preCondDobjProp=&preCondDobjSetTo remapDobjProp=&remapDobjSetTo reportDobjProp=&reportDobjSetTo
  verDobjProp=&verifyDobjSetTo
class Settable < Thing : alreadySetMsg canSetMeTo=true canonicalizeSetting(1) curSetting=nil invalidSettingMsg
  isFixed=true isValidSetting(1) makeSetting(1) validSettings=[] Dobj.Set/a Dobj.SetTo/c
class ShipboardDirection < Direction : initializeDirection(0) shipboardDirections
object ShowTo < TIAction : actionDobjProp=&actionDobjShowTo actionIobjProp=&actionIobjShowTo baseActionClass=ShowTo
  checkDobjProp=&checkDobjShowTo checkIobjProp=&checkIobjShowTo execGroup(1) isConversational=true
  preCondDobjProp=&preCondDobjShowTo preCondIobjProp=&preCondIobjShowTo remapDobjProp=&remapDobjShowTo
  remapIobjProp=&remapIobjShowTo reportDobjProp=&reportDobjShowTo reportIobjProp=&reportIobjShowTo showReport=nil
  summaryProp=nil verDobjProp=&verifyDobjShowTo verIobjProp=&verifyIobjShowTo
object ShowToImplicit < TAction : actionDobjProp=&actionDobjShowToImplicit baseActionClass=ShowToImplicit
  checkDobjProp=&checkDobjShowToImplicit execGroup(1) preCondDobjProp=&preCondDobjShowToImplicit
  remapDobjProp=&remapDobjShowToImplicit reportDobjProp=&reportDobjShowToImplicit showReport=nil summaryProp=nil
  verDobjProp=&verifyDobjShowToImplicit
class ShowTopic < ActorTopicEntry : includeInList=[&showTopics]
class ShuffledEventList < RandomFiringScript EventList : doScript(0) firstEvents=[] getNextRandom(0) shuffleFirst=true
  shuffledList_=nil suppressRepeats=true
class ShuffledIntegerList < ShuffledList : construct(2) getNextValue(0) rangeMax=10 rangeMin=1 valueList=nil
class ShuffledList : construct(1) getNextValue(0) reshuffle(0) suppressRepeats=nil valueList=[] valuesAvail=0
  valuesVec=nil
class SimpleAchievement < Achievement : construct(1) desc(0) desc_=''
class SimpleAttachable < Thing : actionMoveInto(1) allowAttach(1) allowOtherToMoveWhileAttached=true
  allowableAttachments=[] alreadyAttachedMsg attachTo(1) attachedLocation=attachedTo attachedTo attachedToList=[]
  attachmentLister=simpleAttachmentLister attachments=[] canAttachToMe=true canDetachFromMe=true cannotAttachToMoreMsg
  cannotBeAttachedMsg cannotDetachFromMsg cannotDetachMsg detachFrom(1) detachedLocation examineStatus(0)
  initiallyAttachedTo=nil isAttachable=true isAttachedTo(1) isAttachedToMe(1) isDetachable=true isFirmAttachment=true
  isListed locType(0) makeAttachedTo(1) makeDetachedFrom(1) notAttachedMsg notAttachedToThatMsg nothingAttachedMsg
  okayAttachMsg okayDetachFromMsg okayDetachMsg preCondDobjAttachTo=[objHeld] preCondDobjDetach=[touchObj]
  preCondDobjDetachFrom=[touchObj] preCondDobjTake=[touchObj,objDetached] preCondIobjAttachTo=[touchObj] preinitThing(0)
  sayCannotMoveWhileAttached(1) Dobj.AttachTo/arv Dobj.Detach/arv Dobj.DetachFrom/arv Dobj.FastenTo/acpmrv
  Dobj.Unfasten/acpmrv Dobj.UnfastenFrom/acpmrv Iobj.AttachTo/v Iobj.DetachFrom/v Iobj.FastenTo/acpmrv
  Iobj.UnfastenFrom/acpmrv
class SingletonIterator : construct(1) getCurVal(0) getKey(0) getNext(0) isNextAvailable(0) more_=true resetIterator(0)
  val_=nil
object Sit < IAction : baseActionClass=Sit execAction(1)
object SitIn < TAction : actionDobjProp=&actionDobjSitIn baseActionClass=SitIn checkDobjProp=&checkDobjSitIn
  preCondDobjProp=&preCondDobjSitIn remapDobjProp=&remapDobjSitIn reportDobjProp=&reportDobjSitIn
  verDobjProp=&verifyDobjSitIn
object SitOn < TAction : actionDobjProp=&actionDobjSitOn baseActionClass=SitOn checkDobjProp=&checkDobjSitOn
  preCondDobjProp=&preCondDobjSitOn remapDobjProp=&remapDobjSitOn reportDobjProp=&reportDobjSitOn
  verDobjProp=&verifyDobjSitOn
class SkipSignal < Exception
class SlaveTopic < ActorTopicEntry : construct(3) curiosityAroused curiositySatisfied handleTopic(0)
  initializeTopicEntry(0) initialized=nil isActive masterObj=nil
object Sleep < IAction : baseActionClass=Sleep execAction(1)
object Smell < IAction : baseActionClass=Smell execAction(1) getRemoteSmellList(0) listRemoteSmells(1)
object SmellSomething < TAction : actionDobjProp=&actionDobjSmellSomething addExtraScopeItems(0+) againRepeatsParse=nil
  announceMultiAction=true baseActionClass=SmellSomething checkDobjProp=&checkDobjSmellSomething
  preCondDobjProp=&preCondDobjSmellSomething remapDobjProp=&remapDobjSmellSomething
  reportDobjProp=&reportDobjSmellSomething verDobjProp=&verifyDobjSmellSomething
class Special : active=nil all=[] allActive(0) allActive_=nil classInit(0) first(1) next(0) priority=1
object SpecialAction < TAction : actionDobjProp=&actionDobjSpecialAction baseActionClass=SpecialAction
  checkDobjProp=&checkDobjSpecialAction preCondDobjProp=&preCondDobjSpecialAction remapDobjProp=&remapDobjSpecialAction
  reportDobjProp=&reportDobjSpecialAction specialPhrase=nil verDobjProp=&verifyDobjSpecialAction
class SpecialTopic < ActorTopicEntry : askMatchObj=nil autoName=true initializeTopicEntry(0) rex tellMatchObj=nil
class SpecialTravelAction < IAction : baseActionClass=SpecialTravelAction connotTravelInDark(1) darkTravelAllowed=nil
  execAction(1) fallback(1) getOutOfNested(1) noGoodHereMsg noteRetval(2) requireOutOfNested=true travelProp=nil
class SpecialVerb : checkSV(2) customChecks(0+) during=nil exclusions=[] failCheck(1) initSpec(0) matchExclusions(1)
  matchObjs=nil matches(2) objAfterChecks(1) objChecks(3) priority=100 score=0 showFailureMsg(1) specVerb='' stdVerb=''
  tentativeDobj=nil tentativeDobjList=[] verbPhrase vocabCheck(2) when=true where=nil
class SpellingCorrection : candidates=nil construct(5) corrections=nil curCand=1 oldToks=nil parseError=nil unknown=nil
class SpellingHistory : checkSpelling(2) clear(0) construct(1) corrections=[] cstack hasCorrections(0) noteSpelling(1)
  parser=nil rollback(2) startTime=0
class StairwayDown < TravelConnector Thing : PushTravelVia=PushTravelClimbDown canClimbDownMe=true cannotClimbMsg
  isFixed=true location=lexicalParent sayActorFollowing(2) sayDeparting(1) traversalMsg Dobj.ClimbDown/a
class StairwayUp < TravelConnector Thing : PushTravelVia=PushTravelClimbUp isClimbable=true isFixed=true
  location=lexicalParent sayActorFollowing(2) sayDeparting(1) traversalMsg Dobj.Climb/a Dobj.ClimbUp/acpmrv
class Stance : name=nil objToString(0) score=0
object Stand < IAction : baseActionClass=Stand execAction(1)
object StandIn < TAction : actionDobjProp=&actionDobjStandIn baseActionClass=StandIn checkDobjProp=&checkDobjStandIn
  preCondDobjProp=&preCondDobjStandIn remapDobjProp=&remapDobjStandIn reportDobjProp=&reportDobjStandIn
  verDobjProp=&verifyDobjStandIn
object StandOn < TAction : actionDobjProp=&actionDobjStandOn baseActionClass=StandOn checkDobjProp=&checkDobjStandOn
  preCondDobjProp=&preCondDobjStandOn remapDobjProp=&remapDobjStandOn reportDobjProp=&reportDobjStandOn
  verDobjProp=&verifyDobjStandOn
class State < LState : adjectives=[] all=[] appliesTo(1) classInit(0) construct(0) getVocab(1) matchName(3)
  stateProp=nil vocabTab=nil vocabWords=[]
class StateDistinguisher < Distinguisher : appliesTo(1) classInit(0) construct(1) equal(2) sortOrder=300 state=nil
  stateList=[]
class StopEventList < EventList : advanceState(0)
object Strike < TAction : actionDobjProp=&actionDobjStrike againRepeatsParse=nil baseActionClass=Strike
  checkDobjProp=&checkDobjStrike preCondDobjProp=&preCondDobjStrike remapDobjProp=&remapDobjStrike
  reportDobjProp=&reportDobjStrike verDobjProp=&verifyDobjStrike
modify String : delFirst(0) delLast(0) firstChar(0) lastChar(0) left(1) right(1) trim(0) trimPat
class StringCaptureFilter < CaptureFilter : addText(1) filterText(2) txt_=''
class StringPreParser < PreinitObject : construct(0) doParsing(2) execute(0) isActive=true regList regListSorted=nil
  registerPreParser(1) runAll(2) runOrder=100
class StyleTag : closeText='' openText='' tagName=''
class SubComponent < Thing : aName(0) contType(0) exitLocation filterResolveList(3) initializeSubComponent(1)
  isFixed=true isHer(0) isHim(0) isIt(0) listOrder(0) massNoun(0) matchName(1) matchNameDisambig(1) name(0) nameAs(1)-
  origVocabLikelihood=0 owner(0) ownerNamed(0) person(0) plural(0) preinitThing(0) proper(0) qualified(0) theName(0)
class Surface < Thing : contType=On listContentsOn(1) nothingOnMsg preCondDobjSearch=[objVisible,touchObj]
  Dobj.Search/aCV
class Switch < Thing : isSwitchable=true Dobj.Flip/acpmrv
object SwitchOff < TAction : actionDobjProp=&actionDobjSwitchOff baseActionClass=SwitchOff
  checkDobjProp=&checkDobjSwitchOff preCondDobjProp=&preCondDobjSwitchOff remapDobjProp=&remapDobjSwitchOff
  reportDobjProp=&reportDobjSwitchOff verDobjProp=&verifyDobjSwitchOff
object SwitchOn < TAction : actionDobjProp=&actionDobjSwitchOn baseActionClass=SwitchOn checkDobjProp=&checkDobjSwitchOn
  preCondDobjProp=&preCondDobjSwitchOn remapDobjProp=&remapDobjSwitchOn reportDobjProp=&reportDobjSwitchOn
  verDobjProp=&verifyDobjSwitchOn
object SwitchVague < TAction : actionDobjProp=&actionDobjSwitchVague againRepeatsParse=nil baseActionClass=SwitchVague
  checkDobjProp=&checkDobjSwitchVague preCondDobjProp=&preCondDobjSwitchVague remapDobjProp=&remapDobjSwitchVague
  reportDobjProp=&reportDobjSwitchVague verDobjProp=&verifyDobjSwitchVague
class SwitchableCaptureFilter < CaptureFilter : filterText(2) isBlocking=true
class SyncEventList < EventList : advanceState(0) getScriptState(0) masterObject=nil scriptDone(0)
class SystemAction < IAction : afterAction(0)- exec(1) execCycle(1) getInputFile(4) includeInUndo=nil isRepeatable=nil
  turnSequence(0)- turnsTaken=0
object sceneManager < InitObject Event : eventOrder=200 execBeforeMe=[adv3LibInit] execute(0) executeEvent(0)
  maxLoopCount=10 notifyAfter(0) notifyBefore(0) sameTurnTrigger=true
object scopeProbe_ < Thing
object scoreNotifier : basicScoreChange(1) checkNotification(0) everNotified=nil firstScoreChange(1) lastScore
  scoreChange(1)
object scoreNotifySettingsItem : isOn=true settingDesc(0) settingID'
object scriptStatus : noteWithoutScriptWarning=nil recordFile=nil scriptFile=nil
object sessionHintStatus : hintWarning=nil hintsDisabled=nil
object simpleAttachmentLister < ItemLister : listed(1)
object singleTypographicalQuoteTag < StyleTag : closeText' openText'
object southDir < CompassDirection : arrivalName departureName dirProp=&south name opposite=northDir sortingOrder=1200
object southeastDir < CompassDirection : arrivalName departureName dirProp=&southeast name opposite=northwestDir
  sortingOrder=1600
object southwestDir < CompassDirection : arrivalName departureName dirProp=&southwest name opposite=northeastDir
  sortingOrder=1700
object specialVerbMgr < PreinitObject : addToTable(2) checkSV(1) currentSV=nil execute(0) findMatchingSV(1) matchSV(1)
  maxKeyLen=0 specTable vWords=nil
object spellingCorrector : checkSpacing(3) correct(3) correctPairSpacing(2) dict=cmdDict findUnknownWord(1)
  getCandidates(1) isWordDefined(1)
object stanceInitializer < PreinitObject : execute(0) stances=nil
object starboardDir < ShipboardDirection : arrivalName departureName dirProp=&starboard name opposite=portDir
  sortingOrder=4100
object statusLeftOutputStream < OutputStream : writeFromStream(1)
object statusLine : beginStatusLine(0) endStatusLine(1) getEstimatedHeightHtml(0) initBannerWindow(1) setColorScheme(0)
  showStatusHtml(0) showStatusLeft(0) showStatusLine(0) showStatusLineDaemon(0) showStatusRight(0) showStatusText(0)
  statusDispMode=nil
object statusRightOutputStream < OutputStream : buf_='' flushStream(0) writeFromStream(1)
object statusTagOutputStream < OutputStream : myInputManager=inputManager writeFromStream(1)
object statuslineBanner < BannerWindow : initBannerWindow(0) removeBanner(0) setColorScheme(0)
object statuslineExitLister < ExitLister : highlightUnvisitedExits=true listerShowsDest=nil noExits(0)
  roomProp=&listStatusExits showListEmpty(2) showListItem(4) showListPrefixWide(3) showListSeparator(3)
  showListSuffixWide(3) unvisitedExitColour'
object statusroomStyleTag < HtmlStyleTag : htmlCloseText' htmlOpenText'
object statusscoreStyleTag < HtmlStyleTag : htmlCloseText' htmlOpenText'
object styleTagFilter < OutputFilter PreinitObject : execute(0) filterText(2) tagPattern tagTable=nil translateTag(1)
object suggestedTopicLister : askForList=[] askForPrefix askList=[] askPrefix commandList=[] enumerateSuggestions=nil
  explainOptions(0) giveList=[] givePrefix hyperlinkSuggestions=nil includes(2) noList=[] optionsExplained=nil orListSep
  queryList=[] queryPrefix sayList=[] sayListIntro(2) sayPrefix show(1+) showList(2) showListEmpty(2) showListPrefix(3)
  showListSuffix(3) showPrefix showSection(3) showToList=[] suggestionStyle=suggestionStyleAuto talkList=[] talkPrefix
  tellList=[] tellPrefix tellToPrefix typeInfo yesList=[]
object suggestionEnumerator : count=0 initialize(0) suggestionList=nil
object symTab < PreinitObject : ctab execute(0) symbolToVal(1)`;
