export const OBJECTS_A_C = `
class AbortActionSignal < Exception
class AbortImplicitSignal < Exception
object About < SystemAction : baseActionClass=About execAction(1)
object AccessoryObject < NounRole : curObjProp=&curAobj matchProp=&accMatch missingReplyProp=&accReply name='acc'
  npListProp=&accNPs objListProp=&accs objMatchProp=&accInfo objProp=&acc order=3
class Achievement : achieved addToScoreOnce(1) awardPoints(0) awardPointsOnce(0) desc="" lastListOrder=0
  listFullScoreItem(0) listOrder=0 maxPoints=points points=nil scoreCount=0 totalPoints=0
class Action < ReplaceRedirector : acknowledgeNotifyStatus(1) actionFailed=nil addExtraScopeItems(0+)
  addImplicitTime(0)- advanceTime(0)- afterAction(0) againRepeatsParse=true allowAll beforeAction(0) buildScopeList(0+)
  checkAction(0)- checkActionPreconditions(0) combineDuplicateObjects=nil commandNotPresent(0) exec(1) execAction(1)-
  execCycle(1) execGroup(1)- extraMessageParams=nil failCheckMsg failedActionCountsAsTurn=true getAll(2)
  getAllUnhidden(2) getMessageParam(1) getPostImplicitReports(0) includeInUndo=true isConversational=nil isImplicit=nil
  isRepeatable=true oldRoom=nil parentAction=nil parentAllowAll preCond=nil redirectParent=nil reportAction(0)-
  scopeList=[] scoreObjects(3) setMessageParam(2) setMessageParams(0+) spellingPriority=10 synthMessageParam(1)
  synthParamID=1 turnSequence(0) turnsTaken=1 unhides=nil verify(2+) verifyObj=nil verifyObjRole(2) wasIlluminated=nil
  wrapObjectsNP(1)
class Actor < EndConvBlocker AgendaManager ActorTopicDatabase Thing : activatePendingAgenda(0) active=true activeKeys=[]
  actorAfterAction(0)- actorAfterTravel(2)- actorArrivingTurn(0)- actorBeforeAction(0)- actorBeforeTravel(2)-
  actorCanEndConversation(1) actorInformOverheard=true actorMood actorRemoteSpecialDesc(1) actorSay(1) actorSayHello(0)
  actorSpecialDesc(0) actorStaysPutMsg addPendingKey(1) addToAllAgendas(0+) addToBothAgendas(0+) addToCurAgendas(0+)
  addToPendingAgenda(0+) afterAction(0) afterTravel(2) allNodes=[] allStates=[] allowImplicitSay(0)
  allowOtherActorToTake(1) alreadyTalkingMsg arouse(1+) arrivingTurn(0) attackResponseMsg=cannotAttackMsg
  attentionSpan=nil autoImplicitSay=true autoSuggest beforeAction(0) beforeTravel(2) boredomAgendaItem boredomCount=0
  canCatchThrown(1) canEndConversation(1) canTalkToMe=true canThrowToMe=true cannotAttackMsg
  cannotGiveToMsg=cannotTalkToMsg cannotKissMsg cannotShowToMsg=cannotTalkToMsg cannotTakeFromActorMsg(1) cannotTakeMsg
  cannotTalkToMsg cantFollowFromHereMsg cantStartFromHereMsg checkAttackMsg=nil checkRemove(1) condSay(1)
  contType=Carrier contentsListed=nil contentsListedInExamine=true convAgendaReady(1) convKeyTab=nil conversedLastTurn
  conversedThisTurn curNodeIdx(0) curNodeKey(0) curNodeObj(0) curState=nil currentRoute=nil defaultCountsAsSay=nil
  defaultSayResponse' dontKnowWhereGoneMsg enableImplicitSay=true endConversation(1) examineStatus(0) fDaemon=nil
  feelDesc=touchResponseMsg findBestResponse(2) followActorMsg followAgendaItem=nil followDaemon(0) followFuse(0)
  followFuseID=nil getActor(0) getBestMatch(2) handleCommand(1) handleTopic(2+) informOverheard initialStance
  initiateConversation(2) initiateTopic(1) isAttackable=true isFixed=true keepPendingKeys=nil keysManaged=nil
  kissRank=100 kissResponseMsg lastConvTime lastTravelInfo=nil leastLikedBy(0) likedBy(1) likes(1) likesBest(0)
  likesLeast(0) makeActivated(1) makeDeactivated(1) manageKeys(0) mood mostLikedBy(0) nilResponse(0)-
  noGoodbyeResponseMsg noHelloResponseMsg noResponseMsg noteConversed(0) notificationOrder=100 ownsContents=true
  pcArrivalTurn=nil pcConnector=nil pcDefaultSayQuip pcJustArrived pendingAgendaList=[] pendingKeys=[]
  physicalTopicObjs=[hitTopicObj,kissTopicObj,touchTopicObj] preCondDobjFollow=[] refuseCommandMsg remoteSpecialDesc(1)
  removeFromAllAgendas(0+) removeFromBothAgendas(0+) removeFromCurAgendas(0+) removeFromPendingAgenda(0+)
  sayActorArriving(1) sayActorCatches(1) sayActorDeparting(1) sayActorDropsCatch(1) sayActorFollowing(2)
  sayActorFollowingMe(1) sayArriving(1) sayDeparting(1) sayFollowing(2) sayGoodbye(0+) sayHeadAfterActor(1) sayHello(0)
  scriptedTravelTo(1+) setConvNode(1) setFollowMeFuse(0) setMood(1) setStanceToward(2) setState(1) showSuggestions(0+)
  specialDesc(0) specialDescBeforeContents=nil stance stanceTab stanceToward(1) startFollowing(0)
  stateDependentMoods=true stateDesc stopFollowing(0) subTopicKeys=[] suggestionKey=nil takeTurn(0)
  touchDesc=touchResponseMsg touchResponseMsg travelVia(1+) tryScriptedTravel(0) waitToSeeMsg Dobj.AskAbout/a
  Dobj.AskFor/a Dobj.Attack/a Dobj.AttackWith/acpmrv Dobj.Feel/a Dobj.Follow/av Dobj.Kiss/a Dobj.QueryAbout/a
  Dobj.SayTo/a Dobj.TalkAbout/a Dobj.TalkTo/a Dobj.TellAbout/a Iobj.GiveTo/a Iobj.ShowTo/a Iobj.ThrowTo/a
class ActorByeTopic < GreetingTopic : matchObj=[endConvActor] matchScore=300
class ActorHelloTopic < HelloTopic : matchObj=[actorHelloTopicObj] matchScore=200 noteInvocation(1)
class ActorResolutionError < ResolutionError : cmd=nil construct(2)
object ActorRole < NounRole : isPredicate=nil npListProp=&actorNPs objListProp=&actors objProp=&actor
class ActorState < EndConvBlocker ActorTopicDatabase : activateState(2)- active actorSay(1) addToActor(0)
  afterAction(0)- afterTravel(2)- arrivingTurn(0)- attentionSpan=nil autoSuggest=true beforeAction(0)- beforeTravel(2)-
  canEndConversation(1) deactivateState(2)- getActor=nil getBestMatch(2) informOverheard=true initializeActorState(0)
  initiateConversation(2) isInitState=nil mood=nil noResponse=nil pcJustArrived remoteSpecialDesc(1) sayArriving(1)
  sayDeparting(1) sayFollowing(2) specialDesc=nil stateDesc=nil
class ActorTopicDatabase < TopicDatabase : askForTopics=[] askTopics=[] commandTopics=[] defaultAgendaTopic
  getListableTopics(0) giveTopics=[] initiateTopic(1) initiateTopics=[] listableTopics(0) miscTopics=[] queryTopics=[]
  sayTopics=[] showTopics=[] suppressedList(1) talkTopics=[] tellTopics=[]
class ActorTopicEntry < ReplaceRedirector TopicEntry : aTag=nil activate(0) activateKeyTopics=nil activated=true active
  addToConvKeyTable(0) arouseKeyTopics=true autoName=nil autoSuppress=true autoSuppressSubTopics=true baseHandleTopic(0)
  buildName(0) convKeys=nil curiosityAroused=true curiositySatisfied(0) deactivate(0) fText(0) filterTopicSuggestions(0)
  getActor getKeyTopics(1) handleTopic(0) impliesGreeting=isConversational infTag(0+) initializeTopicEntry(0)
  isConversational(0) isReachable(0) keyTopics=nil lastConvResponse=nil lcrScriptClass=StopEventList listOrder=100
  mayAddSubtopics=nil name=nil nodeActive(0) qualifiedDesc(3) revTag(0+) showKeyTopics(1) suggestAs=nil tTag=nil
  timesInvoked=0 timesToSuggest(0) wasConversational=true
object Again < SystemAction : againRepeatsParse=nil baseActionClass=Again clearForAgain(0) exec(1)
class AgendaItem : actorSay(1) agendaOrder=100 calledBy=nil endCondition=nil executeOnce=nil getActor(0)
  initiallyActive=nil initiateConversation(2) invokeItem(0)- invokeItemBase(1) invokedByActor isDone=nil isReady=true
  name=nil registerItem(0)- report(1+) resetItem(0)
class AgendaManager : addToAgenda(0+) agendaList=nil checkAgenda(1) executeAgenda(0) removeFromAgenda(0+)
object All < Determiner
class AltTopic < ActorTopicEntry : aTag actionPhrase agendaItem=nil allowAction convKeys getActor includeInList matchObj
  matchTopic(1) myAction name revealing suggestAs tTag
class AmbiguousError < ResolutionError : allowOnRespell=true cmd=nil construct(3) curable=true display(0) nameList=[]
  tryCuring(2)
class AmbiguousMultiDefiniteError < UnmatchedNounError : curable=true display(0)
class AntecedentScopeError < PronounError : cmd=nil construct(3) display(0)
class ArgumentMismatchError < LibraryError : display"
object AskAbout < TopicTAction : actionDobjProp=&actionDobjAskAbout baseActionClass=AskAbout
  checkDobjProp=&checkDobjAskAbout isConversational=true preCondDobjProp=&preCondDobjAskAbout
  remapDobjProp=&remapDobjAskAbout reportDobjProp=&reportDobjAskAbout unhides=IndirectObject
  verDobjProp=&verifyDobjAskAbout
class AskAboutForTopic < ActorTopicEntry : includeInList=[&askForTopics,&askTopics]
object AskAboutImplicit < ImplicitConversationAction : baseActionClass=AskAboutImplicit topicListProperty=&askTopics
class AskConnector < TravelConnector : destTab=nil destination effectiveLocation execTravel(3) findDestFor(3)
  getDestination(1) getDestinations(1) options=[] travelAction=TravelVia
object AskFor < TopicTAction : actionDobjProp=&actionDobjAskFor baseActionClass=AskFor checkDobjProp=&checkDobjAskFor
  isConversational=true preCondDobjProp=&preCondDobjAskFor remapDobjProp=&remapDobjAskFor
  reportDobjProp=&reportDobjAskFor unhides=IndirectObject verDobjProp=&verifyDobjAskFor
object AskForImplicit < ImplicitConversationAction : baseActionClass=AskForImplicit topicListProperty=&askForTopics
class AskForTopic < ActorTopicEntry : includeInList=[&askForTopics]
class AskTalkTopic < TalkTopic : includeInList=[&askTopics,&talkTopics]
class AskTellGiveShowTopic < ActorTopicEntry : includeInList=[&askTopics,&tellTopics,&giveTopics,&showTopics]
class AskTellShowTopic < ActorTopicEntry : includeInList=[&askTopics,&tellTopics,&showTopics]
class AskTellTalkTopic < TalkTopic : includeInList=[&askTopics,&tellTopics,&talkTopics]
class AskTellTopic < ActorTopicEntry : includeInList=[&askTopics,&tellTopics]
class AskTopic < ActorTopicEntry : includeInList=[&askTopics]
object Assert < SystemAction : baseActionClass=Assert exec(1)
object AssertMsg < SystemAction : baseActionClass=AssertMsg exec(1)
object AssertMsgClear < SystemAction : baseActionClass=AssertMsgClear exec(1)
object AssertPlayerHasItem < SystemAction : addExtraScopeItems(0+) baseActionClass=AssertPlayerHasItem execAction(1)
object AssertPlayerInRoom < SystemAction : addExtraScopeItems(0+) baseActionClass=AssertPlayerInRoom execAction(1)
object AssertPlayerLacksItem < SystemAction : addExtraScopeItems(0+) baseActionClass=AssertPlayerLacksItem execAction(1)
object AssertPlayerRoomHasItem < SystemAction : addExtraScopeItems(0+) baseActionClass=AssertPlayerRoomHasItem
  execAction(1)
object AssertPlayerRoomLacksItem < SystemAction : addExtraScopeItems(0+) baseActionClass=AssertPlayerRoomLacksItem
  execAction(1)
object Attach < TAction : actionDobjProp=&actionDobjAttach baseActionClass=Attach checkDobjProp=&checkDobjAttach
  preCondDobjProp=&preCondDobjAttach remapDobjProp=&remapDobjAttach reportDobjProp=&reportDobjAttach
  verDobjProp=&verifyDobjAttach
object AttachTo < TIAction : actionDobjProp=&actionDobjAttachTo actionIobjProp=&actionIobjAttachTo
  baseActionClass=AttachTo checkDobjProp=&checkDobjAttachTo checkIobjProp=&checkIobjAttachTo
  preCondDobjProp=&preCondDobjAttachTo preCondIobjProp=&preCondIobjAttachTo remapDobjProp=&remapDobjAttachTo
  remapIobjProp=&remapIobjAttachTo reportDobjProp=&reportDobjAttachTo reportIobjProp=&reportIobjAttachTo
  resolveIobjFirst=nil verDobjProp=&verifyDobjAttachTo verIobjProp=&verifyIobjAttachTo
class Attachable < NearbyAttachable : allowAttach(1) alreadyAttachedToIobjMsg isAttachedTo(1) maxAttachedTo=2
  multiPluggable=true preCondDobjAttachTo=[touchObj] reverseConnect(1) Dobj.AttachTo/v
class AttachableComponent < SimpleAttachable : cannotTakeMsg initiallyAttached=true isDetachable=nil
  isFirmAttachment=true isFixed locType(0) preinitThing(0)
object Attached < ExtLocType
object Attack < TAction : actionDobjProp=&actionDobjAttack againRepeatsParse=nil baseActionClass=Attack
  checkDobjProp=&checkDobjAttack preCondDobjProp=&preCondDobjAttack remapDobjProp=&remapDobjAttack
  reportDobjProp=&reportDobjAttack verDobjProp=&verifyDobjAttack
object AttackWith < TIAction : actionDobjProp=&actionDobjAttackWith actionIobjProp=&actionIobjAttackWith
  againRepeatsParse=nil baseActionClass=AttackWith checkDobjProp=&checkDobjAttackWith checkIobjProp=&checkIobjAttackWith
  preCondDobjProp=&preCondDobjAttackWith preCondIobjProp=&preCondIobjAttackWith remapDobjProp=&remapDobjAttackWith
  remapIobjProp=&remapIobjAttackWith reportDobjProp=&reportDobjAttackWith reportIobjProp=&reportIobjAttackWith
  resolveIobjFirst=nil verDobjProp=&verifyDobjAttackWith verIobjProp=&verifyIobjAttackWith
object actionDictionary < PreinitObject : execute(0) wordToAction=nil xwords=nil
object actionTab < PreinitObject : ctab execute(0) symbolToVal(1)
object actorHelloTopicObj
object actorInStagingLocation < PreCondition : checkPreCondition(2)
object actorOutOfNested < PreCondition : checkPreCondition(2)
object actorOutOfSubNested < PreCondition : checkPreCondition(2)
object actorPreinit < PreinitObject : execBeforeMe execute(0)
object actorSchedule < Event : eventOrder=100 executeEvent(0)
object adv3LibInit < InitObject : execute(0)
object adv3LibPreinit < PreinitObject : execute(0)
object aftDir < ShipboardDirection : arrivalName departureName dirProp=&aft name opposite=foreDir sortingOrder=4300
object allNewTests : fail(1) fasserts=0 initLst(0) isTesting=nil lastMsg='' lst(0) lst_=nil restartSaveFile=nil
  restoreState(1) restoregame(1) revertSaveFile=nil savedState(0) savegame(1) setLastMsg(1) stopOnFail=true succeed(0+)
  totasserts=0 valWhich(1)
object allTests : initLst(0) lst(0) lst_=nil valWhich(1)
object announceObjStyleTag < StyleTag : closeText' openText'
object assumeStyleTag < StyleTag : closeText' openText'
class BadListProduction < Production : build(2)
class BadMultiError < ParseError : display(0)
class BagOfHolding : affinityFor(1) canDropContents=true moveAction(0) suitabilityFor(1) tryHolding(1)
class BannerOutputStream < OutputStream : construct(1) execute(0)- handle_=nil writeFromStream(1)
class BannerUIWindow : align_=nil construct(7) handle_=nil id_=nil outputStream_=nil parentID_=nil styleFlags_=nil
  win_=nil windowType_=nil
class BannerWindow < OutputStreamWindow : align_=nil clearWindow(0) construct(1) createOutputStreamObj(0)
  createSystemBanner(8) cursorTo(2) flushBanner(0) getBannerID(0) handle_=nil id_=nil initBannerWindow(0) inited_=nil
  parentID_=nil removeBanner(0) setScreenColor(1) setSize(3) setTextColor(2) showBanner(8) showForRestore(3)
  sizeToContents(0) sizeUnits_=nil size_=nil styleFlags_=nil updateForRestore(0)- windowType_=nil writeToBanner(1)
class BaseObject
class BasicInputDef < InputDef : construct(1)
object Behind < ExtLocType : listOrder=40
object Board < TAction : actionDobjProp=&actionDobjBoard baseActionClass=Board checkDobjProp=&checkDobjBoard
  preCondDobjProp=&preCondDobjBoard remapDobjProp=&remapDobjBoard reportDobjProp=&reportDobjBoard
  verDobjProp=&verifyDobjBoard
class Booth < Container : isEnterable=true
class BoredByeTopic < GreetingTopic : matchObj=[endConvBoredom] matchScore=300
class BoredomAgendaItem < AgendaItem : agendaOrder=50 construct(1) invokeItem(0) isReady(0)
object Break < TAction : actionDobjProp=&actionDobjBreak againRepeatsParse=nil baseActionClass=Break
  checkDobjProp=&checkDobjBreak preCondDobjProp=&preCondDobjBreak remapDobjProp=&remapDobjBreak
  reportDobjProp=&reportDobjBreak verDobjProp=&verifyDobjBreak
object Brief < SystemAction : baseActionClass=Brief execAction(1)
object Burn < TAction : actionDobjProp=&actionDobjBurn baseActionClass=Burn checkDobjProp=&checkDobjBurn
  preCondDobjProp=&preCondDobjBurn remapDobjProp=&remapDobjBurn reportDobjProp=&reportDobjBurn
  verDobjProp=&verifyDobjBurn
object BurnWith < TIAction : actionDobjProp=&actionDobjBurnWith actionIobjProp=&actionIobjBurnWith
  baseActionClass=BurnWith checkDobjProp=&checkDobjBurnWith checkIobjProp=&checkIobjBurnWith
  preCondDobjProp=&preCondDobjBurnWith preCondIobjProp=&preCondIobjBurnWith remapDobjProp=&remapDobjBurnWith
  remapIobjProp=&remapIobjBurnWith reportDobjProp=&reportDobjBurnWith reportIobjProp=&reportIobjBurnWith
  resolveIobjFirst=nil verDobjProp=&verifyDobjBurnWith verIobjProp=&verifyIobjBurnWith
class Button < Thing : isFixed=true makePushed(0)- Dobj.Push/arv
class ByeTopic < GreetingTopic : matchObj=[endConvBye,endConvLeave,endConvBoredom,endConvActor]
object bannerInit < InitObject : execute(0)
object bannerTracker < PostRestoreObject PostUndoObject : activeBanners_ addBanner(4) execute(0) removeBanner(1)
  restoreDisplayState(1) skipDescendants(1)
object bannerUITracker : activeBanners_ addBanner(9) getTracker(1) orderMatches(3) removeBanner(1) skipDescendants(1)
object browserGlobals : httpServer=nil logFile=nil logFileType=nil
class CantOopsError < OopsError : display(0)
class CaptureFilter < OutputFilter : filterText(2)
object Carrier < ExtLocType
object Clean < TAction : actionDobjProp=&actionDobjClean againRepeatsParse=nil baseActionClass=Clean
  checkDobjProp=&checkDobjClean preCondDobjProp=&preCondDobjClean remapDobjProp=&remapDobjClean
  reportDobjProp=&reportDobjClean verDobjProp=&verifyDobjClean
object CleanWith < TIAction : actionDobjProp=&actionDobjCleanWith actionIobjProp=&actionIobjCleanWith
  againRepeatsParse=nil baseActionClass=CleanWith checkDobjProp=&checkDobjCleanWith checkIobjProp=&checkIobjCleanWith
  preCondDobjProp=&preCondDobjCleanWith preCondIobjProp=&preCondIobjCleanWith remapDobjProp=&remapDobjCleanWith
  remapIobjProp=&remapIobjCleanWith reportDobjProp=&reportDobjCleanWith reportIobjProp=&reportIobjCleanWith
  resolveIobjFirst=nil verDobjProp=&verifyDobjCleanWith verIobjProp=&verifyIobjCleanWith
object Climb < TAction : actionDobjProp=&actionDobjClimb baseActionClass=Climb checkDobjProp=&checkDobjClimb
  preCondDobjProp=&preCondDobjClimb remapDobjProp=&remapDobjClimb reportDobjProp=&reportDobjClimb
  verDobjProp=&verifyDobjClimb
object ClimbDown < TAction : actionDobjProp=&actionDobjClimbDown baseActionClass=ClimbDown
  checkDobjProp=&checkDobjClimbDown preCondDobjProp=&preCondDobjClimbDown remapDobjProp=&remapDobjClimbDown
  reportDobjProp=&reportDobjClimbDown verDobjProp=&verifyDobjClimbDown
object ClimbDownVague < IAction : baseActionClass=ClimbDownVague execAction(1)
object ClimbUp < TAction : actionDobjProp=&actionDobjClimbUp baseActionClass=ClimbUp checkDobjProp=&checkDobjClimbUp
  preCondDobjProp=&preCondDobjClimbUp remapDobjProp=&remapDobjClimbUp reportDobjProp=&reportDobjClimbUp
  verDobjProp=&verifyDobjClimbUp
object ClimbUpVague < IAction : baseActionClass=ClimbUpVague execAction(1)
object ClimbVague < SpecialTravelAction : fallback(1) travelProp=&climb
object Close < TAction : actionDobjProp=&actionDobjClose baseActionClass=Close checkDobjProp=&checkDobjClose
  preCondDobjProp=&preCondDobjClose remapDobjProp=&remapDobjClose reportDobjProp=&reportDobjClose
  verDobjProp=&verifyDobjClose
class CollectiveGroup < Fixture : collectiveActions=[Examine] desc(0) filterResolveList(3) isCollectiveAction(1)
  isListed=nil myScopeObjects(0)
class Command : acc=nil accInfo=nil accNPs=[] accs=[] action=nil actions=[] actor=nil actorNPs=[] actorPerson=2
  actors=[] addDisambigNP(1) addNounListItem(2) addNounProd(2) afterReport(0) afterReports=[] aobj=acc badMulti=nil
  buildCommandString(0) buildObjLists(0) calcPriority(0) changeAction(4) clone(0) cloneNP(1) cmdErr=nil construct(0+)
  disambig=[] disambigIdx=1 dobj=nil dobjInfo=nil dobjNPs=[] dobjs=[] emptyNounRole(1) endOfSentence=nil exec(0)
  execCombos(3) execDoer(1) execIter(1) fetchDisambigReply(0) fixPriority(0) forEachNP(1) forEachObj(1)
  getCommandPhrase(0) implicitActionReports=[] iobj=nil iobjInfo=nil iobjNPs=[] iobjs=[] lastAction=nil madeTopic=nil
  matchedAll=nil matchedMulti=nil miscWordLists=[] missingNouns=0 nextTokens=[] noteMiscWords(1) npList=[]
  npListSorted=[] npToResolve=nil npTokenLen(0) numNounSlots(0) originalAction=nil parseTree=nil postImplicitReports=[]
  potentialRole=nil predActive=true predPriority=0 priority=0 reflexiveAnte=nil resolveNouns(0) resolveReflexive(1)
  saveReflexiveAnte(1) sortList(1) startDisambigReply(2) terseOK(0) tokenLen=0 verbProd=nil
class CommandError < ParseError : cmd=nil construct(1) errStage=2
class CommandList : acceptAny(0) acceptCurable(0) cmd=nil cmdLst=[] construct(0+) curable=nil getBestCmd(0) getResErr(0)
  length(0)
class CommandProduction < Production : actorPerson=2 actor_=nil build(2) noteEndOfSentence(2) visitProd(3)
class CommandSignal < Exception
class CommandTopic < CommandTopicHelper ActorTopicEntry : includeInList=[&commandTopics] matchDobj=nil matchIobj=nil
  matchTopic(1) myAction=nil
class CommandTopicHelper < LCommandTopicHelper : allowAction=nil handleTopic(0) myAction
class CompassDirection < Direction : compassDirections initializeDirection(0)
class Component < Fixture : cannotTakeMsg locType=PartOf
object ConsultAbout < TopicTAction : actionDobjProp=&actionDobjConsultAbout againRepeatsParse=nil
  baseActionClass=ConsultAbout checkDobjProp=&checkDobjConsultAbout preCondDobjProp=&preCondDobjConsultAbout
  remapDobjProp=&remapDobjConsultAbout reportDobjProp=&reportDobjConsultAbout unhides=IndirectObject
  verDobjProp=&verifyDobjConsultAbout
object ConsultAboutVague < IAction : baseActionClass=ConsultAboutVague execAction(1)
class ConsultTopic < TopicEntry : includeInList=[&consultTopics]
object ConsultWhatAbout < TopicAction : baseActionClass=ConsultWhatAbout execAction(1)
class Consultable < TopicDatabase Thing : afterAction(0) consultTopics=[] currentConsultableScore=0 getActor=self
  isConsultable=true noMatchedTopicMsg preinitThing(0) preinitTopic(1) scoreObject(4) setTopicResponse(3)
  topicEntryList=nil Dobj.ConsultAbout/a Dobj.Read/a
class Container < Thing : contType=In isOpen=true
class ContainerDoor < Fixture : cannotTakeMsg isOpen remapIn
class ContentsQualifierProduction < Production : visitProd(3)
object Continue < IAction : baseActionClass=Continue contMsg execAction(1) explainOptions(0) optionsExcplained=nil
  takeStep(2+) turnPerStep=true
class ConvAgendaItem < AgendaItem : greetingDisplayed=nil invokeItemBase(1) isReady otherActor reasonInvoked=0
class ConvNode < TopicGroup : isActive=nodeActive register(0)
class CoreNounPhraseProduction < Production : build(2)
class CorrectionCandidate : construct(5) editDist=0 ranking=nil replCnt=0 tokenList=nil wordIdx=1
object Credits < SystemAction : baseActionClass=Credits execAction(1)
class CustomMessages : active=true all=[] construct(0) messages=[] msgTab=nil priority=200
class CustomRoomLister < ItemLister : construct(1+) listed(1) prefix_=nil showListPrefix(3) showListSuffix(3)
  showSubListing suffix_'
object Cut < TAction : actionDobjProp=&actionDobjCut baseActionClass=Cut checkDobjProp=&checkDobjCut
  preCondDobjProp=&preCondDobjCut remapDobjProp=&remapDobjCut reportDobjProp=&reportDobjCut verDobjProp=&verifyDobjCut
object CutWith < TIAction : actionDobjProp=&actionDobjCutWith actionIobjProp=&actionIobjCutWith againRepeatsParse=nil
  baseActionClass=CutWith checkDobjProp=&checkDobjCutWith checkIobjProp=&checkIobjCutWith
  preCondDobjProp=&preCondDobjCutWith preCondIobjProp=&preCondIobjCutWith remapDobjProp=&remapDobjCutWith
  remapIobjProp=&remapIobjCutWith reportDobjProp=&reportDobjCutWith reportIobjProp=&reportIobjCutWith
  resolveIobjFirst=nil verDobjProp=&verifyDobjCutWith verIobjProp=&verifyIobjCutWith
class CyclicEventList < EventList : advanceState(0)
object canTalkToObj < PreCondition : verifyPreCondition(1)
object commLink < Special : active canHear(2) canSee(2) canTalkTo(2) connectTo(1+) connectionList=[] disconnect(0)
  disconnectFrom(1) isConnectedTo(1) priority=5 scopeList(1)
object commandSequencer < OutputFilter : filterText(2) patNextTag setCommandMode(0) state_=stateBeforeCommand
  writeThrough(1)
object commandWin < WebCommandWin
object commentPreParser < StringPreParser : commentPrefix' doParsing(2) leadPat runOrder=50 warningCount=0
object consultablePreinit < PreinitObject : execute(0)
object containerInteriorAccessible < containerOpen : checkPreCondition(2)
object containerInteriorVisible < containerOpen : checkPreCondition(2)
object containerOpen < PreCondition : checkPreCondition(2)
object contentsDistinguisher < Distinguisher : appliesTo(1) equal(2) sortOrder=600
object contentsMenuBanner < BannerWindow
object convNodePreinit < PreinitObject : execBeforeMe=[actorPreinit] execute(0)
object conversationManager < OutputFilter PreinitObject : convnodeSetTurn=0 customTags=nil doCustomTag(2)- execute(0)
  factTagMarker' filterText(2) idToActor manageKeys(0) objNameTab pendingTopicInventory=nil pendingTopicInventoryKey=nil
  respondingActor scheduleTopicInventory(0+) setInformed(1+) setRevealed(1+) setUnrevealed(1) showAgendaError(2)
  showKnownError(2) showObjDoesNotBelongToActorError(3) showObjNotExistError(3) showStateError(2)
  showWrongKindofObjectError(3) stripFactTagMarker(1) tagPat topicInventoryDaemon(0)
object cquoteOutputFilter < OutputFilter : activate(0) aggressive=true deactivate(0) filterText(2) isActive=true
  patAggressive patIsCont1Tag patIsCont2Tag patIsFormatTag patIsHTMLTag patIsPossTag`;
