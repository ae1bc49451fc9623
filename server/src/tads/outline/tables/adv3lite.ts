// The names in adv3Lite 2, and those that earlier versions had, in the notation of ../table.ts.

export const ADV3LITE = `
enum rmcCommand rmcOops rmcAskObject rmcAskLiteral rmcDisambig notLockable lockableWithoutKey lockableWithKey
  indirectLockable masculine feminine neuter OtherObject large medium small OpenGoal ClosedGoal UndiscoveredGoal
  FootnotesFull FootnotesMedium FootnotesOff likely dubious unlikely untrue null oneToOne oneToMany manyToOne manyToMany
  normalRelation reverseRelation suggestionStyleExhaustive suggestionStyleOpen suggestionStyleAuto vSubject vObject
  vAmbig vPossessive stateReadingCommand stateBeforeCommand stateBeforeInterruption stateInCommand stateBetweenCommands
  stateWriteThrough stateNoCommand StatusModeApi StatusModeTag StatusModeText StatusModeBrowser
token tokOp
vocabulary noun nounApostS
constant MatchPrep=1 MatchWeak=1 MatchAdj=2 MatchNoun=4 MatchPlural=8 MatchPhrase=16 MatchPartMask=4095
  MatchNoApprox=4096 MatchNoTrunc=8192 MatchStrengthMask=61440 SelDisambig=1 SelArbitrary=2 SelPlural=4 SelDefault=8
  SelProg=4096 UsePronoun=1 AHREF_Plain=1 InitiateConversationReason=1 ConversationLullReason=2 DefaultTopicReason=3
  M_QUIT=1 M_PREV=2 M_UP=3 M_DOWN=4 M_SEL=5 AudioLink=1 VideoLink=2
alias tvo=Thingverobj NEC=NodeEndCheck NCT=NodeContinuationTopic DCT=DefaultConvstayTopic rTag=aTag iTag=tTag
  isEatable=isEdible isCutable=isCuttable isTouchable=isFeelable isDropable=isDroppable isLookUnderable=canLookUnderMe
  isLooBehindable=canLookBehindMe isLookThroughable=canLookThroughMe isLookThrughable=canLookThroughMe
  isGoThroughable=canGoThroughMe isGoThruable=canGoThroughMe isGoAlongable=canGoAlongMe isSwitchOnable=isSwitchable
  canSwitchMeOn=isSwitchable canSwichOnMe=isSwitchable isSwitchOffable=isSwitchable canSwitchMeOff=isSwitchable
  canSwichOffMe=isSwitchable isFlipable=isFlippable isClimbUpable=canClimbUpMe isClimbDownable=canClimbDownMe
  isStandOnable=canStandOnMe isSitOnable=canSitOnMe isLieOnable=canLieOnMe isDigable=isDiggable isTurnToable=canTurnToMe
  isSetToable=canSetToMe isPluggable=isPlugable isUnpluggable=isUnplugable isJumpOffable=canJumpOffMe
  isJumpOverable=camJumpOverMe isSetable=isSettable isTypeOnable=canTypeOnMe isEnterOnable=canEnterOnMe
  isWriteOnAble=canWriteOnMe isPushTravelable=canPushTravel isPotable=isDrinkable checkTouchMsg=checkFeelMsg
  feelResponseMsg=touchResponseMsg cannotTouchMsg=cannotFeelMsg checkHitMsg=checkAttackMsg
  hitResponseMsg=attackResponseMsg rnull=returnnull
template Achievement +points? "desc
template StyleTag 'tagName 'openText? 'closeText?
template Thing 'vocab @location? "desc?
template Topic 'vocab @familiar?
template Room 'roomTitle 'vocab "desc?
template Room 'roomTitle "desc?
template Region [rooms
template Door 'vocab @location? "desc? ->otherSide
template Door ->otherSide 'vocab @location? "desc?
template Door 'vocab @location? ->otherSide "desc?
template Door 'vocab ->otherSide @location? "desc?
template TravelConnector 'vocab? @location? "desc? ->destination
template TravelConnector ->destination "travelDesc
template Enterable inherited ->connector
template Enterable ->connector inherited
template Unthing 'vocab @location? 'notHereMsg?
template Unthing @unObject @location? 'notHereMsg?
template SensoryEmanation inherited [eventList?
template ActorState @location? "specialDesc 'stateDesc|"stateDesc?
template ActorState @location
template TopicGroup @location? +scoreBoost? 'convKeys|[convKeys?
template TopicEntry ->location? +matchScore? @matchObj|[matchObj|'matchPattern "topicResponse|[eventList?
template TopicEntry ->location? +matchScore? @matchObj|[matchObj|'matchPattern [firstEvents [eventList
template TopicEntry ->location? +matchScore? @matchObj|[matchObj 'matchPattern "topicResponse|[eventList?
template TopicEntry ->location? +matchScore? @matchObj|[matchObj 'matchPattern [firstEvents [eventList
template QueryTopic ->location? +matchScore? 'matchPattern "topicResponse|[eventList?
template QueryTopic ->location? +matchScore? 'matchPattern [firstEvents [eventList
template QueryTopic ->location? +matchScore? 'qtype @matchObj|[matchObj|'matchPattern "topicResponse|[eventList?
template QueryTopic ->location? +matchScore? 'qtype @matchObj|[matchObj|'matchPattern [firstEvents [eventList
template QueryTopic ->location? +matchScore? 'qtype @matchObj|[matchObj 'matchPattern "topicResponse|[eventList?
template QueryTopic ->location? +matchScore? 'qtype @matchObj|[matchObj 'matchPattern [firstEvents [eventList
template SayTopic ->location? +matchScore? 'tTag 'extraVocab "topicResponse|[eventList?
template CommandTopic ->location? +matchScore? @matchObj|[matchObj @matchDobj @matchIobj? "topicResponse|[eventList?
template CommandTopic ->location? +matchScore? @matchObj|[matchObj [matchDobj @matchIobj "topicResponse|[eventList?
template DefaultTopic ->location? "topicResponse|[eventList
template DefaultConsultTopic ->location? "topicResponse|[eventList
template DefaultThought ->location? "topicResponse|[eventList
template MiscTopic ->location? "topicResponse|[eventList
template MiscTopic ->location? [firstEvents [eventList
template NodeContinuationTopic ->location? "topicResponse|[eventList
template NodeContinuationTopic ->location? [firstEvents [eventList
template AltTopic ->location? "topicResponse|[eventList
template AltTopic ->location? [firstEvents [eventList
template AgendaItem @location
template ProxyActor @location
template ProxyRoom 'vocab? "desc? ->destination
template ProxyRoom 'vocab? ->destination "desc?
template Doer 'cmd
template RemapCmd 'cmd @where? 'remappedCmd?
template Test 'testName [testList @location? [testHolding?
template Test 'testName [testList [testHolding? @location?
template CustomMessages [messages +priority?
template MenuItem 'title 'heading?
template MenuTopicItem 'title 'heading? [menuContents
template MenuLongTopicItem 'title 'heading? 'menuContents|"menuContents
template Goal ->closeWhenAchieved? 'title 'heading? [menuContents
template Hint 'hintText [referencedGoals?
template ExtraHint +hintDelay? "hintText|[eventList
template Tip "desc|'desc
template EventList [eventList
template ShuffledEventList [firstEvents [eventList
template Scenery @location? [scenList
template Fact 'name [topics? 'desc [initiallyKnownBy?
phrase mentionObj mention name *
phrase mentionA mention a *
phrase mentionA mention an *
phrase mentionThe mention the *
phrase listStrIs list of * is
phrase makeListInStr list of *
phrase makeTheListStr the list of *
phrase isListStr is list of *
phrase makeMentioned exclude *
template Footnote "desc
template ClockEvent [eventTime
phrase takeTime take * seconds
phrase takeTime take * second
phrase takeTime take * sec
phrase takeTime take * secs
phrase addTime add * seconds
phrase addTime add * second
phrase addTime add * sec
phrase addTime add * secs
template Rule @location? &action|[action?
template Rule @location? "follow
template Relation 'name 'reverseName? @relationType? +reciprocal?
template SymConnector ->destination
template SymConnector @room1 @room2
template SymPassage ->destination 'vocab "desc?
template SymPassage 'vocab ->destination "desc?
template SymPassage 'vocab @room1 @room2 "desc?
template SymPassage 'vocab [rooms "desc?
phrase byRoomFunc * by room
template DSCon 'vocab @room1 @room2 "desc?
template DSTravelConnector @room1 @room2
template DSTravelConnector ->room1 ->room2
template Passage ->destination 'vocab @location? "desc?
template Passage 'vocab @location? ->destination "desc?
template Passage 'vocab @location? "desc? ->destination
template StairwayUp ->destination 'vocab @location? "desc?
template StairwayUp 'vocab @location? ->destination "desc?
template StairwayUp 'vocab @location? "desc? ->destination
template StairwayDown ->destination 'vocab @location? "desc?
template StairwayDown 'vocab @location? ->destination "desc?
template StairwayDown 'vocab @location? "desc? ->destination
template EventListItem @myListObj? ~isReady? +minInterval? *maxFireCt? "invokeItem?
template SpecialVerb 'specVerb 'stdVerb @matchObjs|[matchObjs
template SpecialVerb 'specVerb @matchObjs|[matchObjs 'stdVerb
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
class DSBase : attachedDir(0) byRoom(1) connDir(1) dirName doorDir(0) getDestination(1) inRoom1 inRoom2
  isDestinationKnown room1=nil room1Dir(0) room2=nil room2Dir(0)
class DSCon < DSBase MultiLoc : addToLocations(0) desc(0) initialLocationList=[room1,room2] room1Desc=nil room2Desc=nil
  visibleInDark(0)
class DSDoor < DSCon Door : lockability makeLocked(1) makeOpen(1) otherSide=self room1Lockability room2Lockability
class DSPassage < DSCon Passage
class DSPathPassage < DSCon PathPassage
class DSStairway < DSCon StairwayUp : PushTravelVia byEnd(1) cannotClimbDownMsg cannotClimbMsg cannotPushClimbDownMsg
  cannotPushClimbMsg findUpperAndLowerEnds(0) inLower inUpper lowerEnd=nil preinitThing(0) sayActorFollowing(2)
  sayDeparting(1) traversalMsg upOrDown upperEnd=nil Dobj.Climb/v Dobj.ClimbDown/arv Iobj.PushTravelClimbDown/v
  Iobj.PushTravelClimbUp/v
class DSTravelConnector < DSBase TravelConnector
class Daemon < Event : construct(3) executeEvent(0) interval_=1
modify Date : getHMS(0)
object Debug < SystemAction : baseActionClass=Debug execAction(1)
object DebugCtl : all enabled messageIDs status(0)
object DebugI < SystemAction : baseActionClass=DebugI execAction(1)
class Decoration < Fixture : isDecoration=true
class DefaultAgendaTopic < AgendaManager DefaultAnyTopic : active handleTopic(0) matchScore=10
class DefaultAnyNonSayTopic < DefaultAnyTopic : includeInList matchScore=2
class DefaultAnyTopic < DefaultTopic : includeInList matchGreetings=nil matchObj
class DefaultAskForTopic < DefaultTopic : includeInList=[&askForTopics] matchScore=5
class DefaultAskQueryTopic < DefaultTopic : includeInList=[&queryTopics,&askTopics] matchScore=4
class DefaultAskTellTopic < DefaultTopic : includeInList=[&askTopics,&tellTopics] matchScore=4
class DefaultAskTopic < DefaultTopic : includeInList=[&askTopics] matchScore=5
class DefaultCommandTopic < CommandTopicHelper DefaultTopic : includeInList=[&commandTopics] matchObj=[Action]
  matchScore=5
class DefaultConsultTopic < ConsultTopic : isActive=true matchScore=1 matchTopic(1)
class DefaultConversationTopic < DefaultTopic :
  includeInList=[&sayTopics,&queryTopics,&askTopics,&tellTopics,&askForTopics,&talkTopics] matchScore=2
class DefaultConvstayTopic < DefaultAnyTopic : convstayTag' handleTopic(0) isConversational(0) matchNonConv=true
  matchObj nonConvResponse
class DefaultGiveShowTopic < DefaultTopic : includeInList=[&giveTopics,&showTopics] matchScore=4
class DefaultGiveTopic < DefaultTopic : includeInList=[&giveTopics] matchScore=5
class DefaultNonSayTopic < DefaultConversationTopic :
  includeInList=[&queryTopics,&askTopics,&tellTopics,&askForTopics,&talkTopics] matchScore=3
class DefaultQueryTopic < DefaultTopic : includeInList=[&queryTopics] matchScore=5
class DefaultSayQueryTopic < DefaultTopic : includeInList=[&sayTopics,&queryTopics] matchScore=4
class DefaultSayTellTalkTopic < DefaultTopic : includeInList=[&sayTopics,&tellTopics,&talkTopics] matchScore=3
class DefaultSayTellTopic < DefaultTopic : includeInList=[&sayTopics,&tellTopics] matchScore=4
class DefaultSayTopic < DefaultTopic : includeInList=[&sayTopics] matchScore=5 topicResponse"
class DefaultShowTopic < DefaultTopic : includeInList=[&showTopics] matchScore=5
class DefaultTalkTopic < DefaultTopic : includeInList=[&talkTopics] matchScore=5
class DefaultTellTalkTopic < DefaultTopic : includeInList=[&tellTopics,&talkTopics] matchScore=4
class DefaultTellTopic < DefaultTopic : includeInList=[&tellTopics] matchScore=5
class DefaultThought < Thought : handleResponse(0) matchObj=[Thing,Topic] matchScore=1 matchTopic(1) topicResponse(0)
class DefaultTopic < ActorTopicEntry : avoidMatching(1) exceptions=[] matchObj=[Thing,Topic,yesTopicObj,noTopicObj]
  matchScore=1 matchTopic(1)
object Definite < Determiner
class DelayedAgendaItem < AgendaItem : isReady readyTime=0 setDelay(1)
class DestInfo : construct(2+) destIsBack_=nil destName_=nil dest_=nil dir_=nil others_=[]
object Detach < TAction : actionDobjProp=&actionDobjDetach baseActionClass=Detach checkDobjProp=&checkDobjDetach
  getAll(2) preCondDobjProp=&preCondDobjDetach remapDobjProp=&remapDobjDetach reportDobjProp=&reportDobjDetach
  verDobjProp=&verifyDobjDetach
object DetachFrom < TIAction : actionDobjProp=&actionDobjDetachFrom actionIobjProp=&actionIobjDetachFrom
  baseActionClass=DetachFrom checkDobjProp=&checkDobjDetachFrom checkIobjProp=&checkIobjDetachFrom getAll(2)
  preCondDobjProp=&preCondDobjDetachFrom preCondIobjProp=&preCondIobjDetachFrom remapDobjProp=&remapDobjDetachFrom
  remapIobjProp=&remapIobjDetachFrom reportDobjProp=&reportDobjDetachFrom reportIobjProp=&reportIobjDetachFrom
  verDobjProp=&verifyDobjDetachFrom verIobjProp=&verifyIobjDetachFrom
class Determiner
class Dial < Settable : canTurnMeTo=true Dobj.Turn/a Dobj.TurnTo/acpmrv
object Dig < TAction : actionDobjProp=&actionDobjDig againRepeatsParse=nil baseActionClass=Dig
  checkDobjProp=&checkDobjDig preCondDobjProp=&preCondDobjDig remapDobjProp=&remapDobjDig reportDobjProp=&reportDobjDig
  verDobjProp=&verifyDobjDig
object DigWith < TIAction : actionDobjProp=&actionDobjDigWith actionIobjProp=&actionIobjDigWith againRepeatsParse=nil
  baseActionClass=DigWith checkDobjProp=&checkDobjDigWith checkIobjProp=&checkIobjDigWith
  preCondDobjProp=&preCondDobjDigWith preCondIobjProp=&preCondIobjDigWith remapDobjProp=&remapDobjDigWith
  remapIobjProp=&remapIobjDigWith reportDobjProp=&reportDobjDigWith reportIobjProp=&reportIobjDigWith
  resolveIobjFirst=nil verDobjProp=&verifyDobjDigWith verIobjProp=&verifyIobjDigWith
object DirectObject < NounRole : curObjProp=&curDobj matchProp=&dobjMatch missingReplyProp=&dobjReply name='dobj'
  npListProp=&dobjNPs objListProp=&dobjs objMatchProp=&dobjInfo objProp=&dobj order=1
class Direction : allDirections classInit(0) departureName=nil dirProp=nil initializeDirection(0) name=nil nameTab
  opposite=nil oppositeProp(1) propDir(1) sortingOrder=1
class DisambigProduction < Production : addNounListItem(2)
class DistResult : appliesTo=[] construct(1) distinguisher=nil partSize(1) partition(1) partitioned=[]
class Distant < ProxyDest Decoration : checkReach(1) decorationActions destination=nil notImportantMsg Dobj.GoTo/av
class Distinguisher : all=[] appliesTo(1) apply(1) classInit(0) classInitFirst=[StateDistinguisher] disambiguating=nil
  equal(2) getNames(2+) sortOrder=0
object DoNothing < TIAction : actionDobjProp=&actionDobjDoNothing actionIobjProp=&actionIobjDoNothing
  baseActionClass=DoNothing checkDobjProp=&checkDobjDoNothing checkIobjProp=&checkIobjDoNothing curDobj curIobj
  curObj=curDobj grammarTemplates preCondDobjProp=&preCondDobjDoNothing preCondIobjProp=&preCondIobjDoNothing
  remapDobjProp=&remapDobjDoNothing remapIobjProp=&remapIobjDoNothing reportDobjProp=&reportDobjDoNothing
  reportIobjProp=&reportIobjDoNothing verDobjProp=&verifyDobjDoNothing verIobjProp=&verifyIobjDoNothing
object DoTest < LiteralAction : afterAction(0)- baseActionClass=DoTest exec(1) turnSequence(0)-
class Doer < Redirector : checkDirection(1) cmd='' exec(1) execAction(1) handleAction=nil ignoreError=nil priority=100
  redirect(2+) strict=nil
class DoerCmd : cmd=[] compareTo(1) construct(2) doer=nil doerTab=nil findDoers(1) matchCmd(1) matchConditions(0)
  seqno=0
class DoerParser : action_=nil construct(4) pat_=nil roles_=[] verb_=nil
class DoerParserTable : addParser(1) getParsers(1) ptab
object Doff < TAction : actionDobjProp=&actionDobjDoff allowAll=true baseActionClass=Doff checkDobjProp=&checkDobjDoff
  getAll(2) preCondDobjProp=&preCondDobjDoff remapDobjProp=&remapDobjDoff reportDobjProp=&reportDobjDoff
  verDobjProp=&verifyDobjDoff
class Door < TravelConnector Thing : PushTravelVia=PushTravelThrough autoUnlock=nil canGoThroughMe=true
  cannotGoThroughClosedDoorMsg checkTravelBarriers(1) destination(0) doorList=[] execTravel(3) isDestinationKnown=nil
  isFixed=true isListed=nil isOpen=nil isOpenable=true location=lexicalParent makeLocked(1) makeOpen(1)
  openStatusReportable=nil otherSide=nil preCondDobjGoThrough=[travelPermitted,touchObj,objOpen]
  preCondIobjPushTravelThrough=[travelPermitted,touchObj,objOpen] preinitThing(0) sayActorFollowing(2) sayDeparting(1)
  sayDoorOpens(0) sayTravelerOpensDoor(1) traversalMsg visibleInDark(0) Dobj.Enter/acpmrv Dobj.GoThrough/a
object Down < ViaType
object Drink < TAction : actionDobjProp=&actionDobjDrink baseActionClass=Drink checkDobjProp=&checkDobjDrink
  preCondDobjProp=&preCondDobjDrink remapDobjProp=&remapDobjDrink reportDobjProp=&reportDobjDrink
  verDobjProp=&verifyDobjDrink
object Drop < TAction : actionDobjProp=&actionDobjDrop advancedGroupHandling=true allowAll=true baseActionClass=Drop
  checkDobjProp=&checkDobjDrop execGroup(1) getAll(2) preCondDobjProp=&preCondDobjDrop remapDobjProp=&remapDobjDrop
  reportDobjProp=&reportDobjDrop verDobjProp=&verifyDobjDrop
object Eat < TAction : actionDobjProp=&actionDobjEat baseActionClass=Eat checkDobjProp=&checkDobjEat
  preCondDobjProp=&preCondDobjEat remapDobjProp=&remapDobjEat reportDobjProp=&reportDobjEat verDobjProp=&verifyDobjEat
class EmptyNounError < CommandError : construct(2) curable=true display(0) tryCuring(2)
class EmptyNounProduction < Production : build(2)
class EnTravelVia < VerbProduction : missingQ' verbPhrase'
class EndConvBlocker : blockEndConv(0)
class EndOfFileException < Exception
object Enter < TAction : actionDobjProp=&actionDobjEnter baseActionClass=Enter checkDobjProp=&checkDobjEnter
  preCondDobjProp=&preCondDobjEnter remapDobjProp=&remapDobjEnter reportDobjProp=&reportDobjEnter
  verDobjProp=&verifyDobjEnter
object EnterOn < LiteralTAction : actionDobjProp=&actionDobjEnterOn againRepeatsParse=nil baseActionClass=EnterOn
  checkDobjProp=&checkDobjEnterOn preCondDobjProp=&preCondDobjEnterOn remapDobjProp=&remapDobjEnterOn
  reportDobjProp=&reportDobjEnterOn verDobjProp=&verifyDobjEnterOn
class Enterable < ProxyDest Fixture : connector=destination destination=nil isEnterable=true
  preCondIobjPushTravelEnter=[touchObj] Dobj.Enter/aV Dobj.LookIn/acpmrv Dobj.Search/acpmrv Iobj.PushTravelEnter/ac
object EnumerateSuggestions < SystemAction : baseActionClass=EnumerateSuggestions execAction(1)
class EvalToksError < Exception : displayException(0)
object Evaluate < LiteralAction : afterAction(0)- baseActionClass=Evaluate beforeAction(0)- exec(1) includeInUndo=true
  turnSequence(0)- useCompile=true
class Event : callMethod(0) captureText=nil construct(2) delayEvent(1) eventMatches(2) eventOrder=100 executeEvent(0)-
  executed=nil getNextRunTime(0) interval_=nil isPromptDaemon=nil nextRunTime=nil obj_=nil prop_=nil removeEvent(0)
  senseObj_=nil senseProp_=nil
class EventList < Script : advanceState(0) construct(1) curScriptState=1 doScript(0) doScriptEvent(1) eventList=[]
  eventListLen scriptDone(0)
object Examine < TAction : actionDobjProp=&actionDobjExamine againRepeatsParse=nil announceMultiAction=true
  baseActionClass=Examine checkDobjProp=&checkDobjExamine getAll(2) preCondDobjProp=&preCondDobjExamine
  remapDobjProp=&remapDobjExamine reportDobjProp=&reportDobjExamine verDobjProp=&verifyDobjExamine
object ExamineOrGoTo < TAction : actionDobjProp=&actionDobjExamineOrGoTo addExtraScopeItems(0+)
  baseActionClass=ExamineOrGoTo checkDobjProp=&checkDobjExamineOrGoTo exec(1) preCondDobjProp=&preCondDobjExamineOrGoTo
  remapDobjProp=&remapDobjExamineOrGoTo reportDobjProp=&reportDobjExamineOrGoTo verDobjProp=&verifyDobjExamineOrGoTo
class ExceptListProduction < Production : addNounListItem(2) build(2) qualifiedNP=nil
class ExitActionSignal < Exception
class ExitCommandLineSignal < CommandSignal
object ExitLister < Lister : exitsPrefix listerShowsDest=nil roomProp=&listExits showListAll(3) showListItems(2)
class ExitSignal < Exception
object Exits < SystemAction : baseActionClass=Exits execAction(1)
object ExitsColour < SystemAction : baseActionClass=ExitsColour execAction(1)
object ExitsMode < SystemAction : baseActionClass=ExitsMode execAction(1)
class ExpByeTopic < GreetingTopic : matchObj=[endConvBye] matchScore=200
class ExpHelloTopic < HelloTopic : matchObj=[helloTopicObj,expHelloTopicObj] matchScore=150
object ExtLocType < LocType
class ExternalEventList < EventList : scriptDone(0)-
object Extinguish < TAction : actionDobjProp=&actionDobjExtinguish baseActionClass=Extinguish
  checkDobjProp=&checkDobjExtinguish preCondDobjProp=&preCondDobjExtinguish remapDobjProp=&remapDobjExtinguish
  reportDobjProp=&reportDobjExtinguish verDobjProp=&verifyDobjExtinguish
class ExtraHint < HintOpener : checkClose(0) doHint(0) hintDelay=0 hintDone=nil hintText="" location=extraHintManager
  openedWhen=nil priority=100 setDelay(1) showHint(0)
object ExtraHints < SystemAction : baseActionClass=ExtraHints execAction(1) extraHintsActive extraHintsCmd hintsOff
  hintsOn onOff=nil onOrOff(1) showExtraHintStatus(0)
class Fact : addSource(1+) addTarget(1+) adjustedPriority construct(4) currentlyKnownBy(0) defaultTruthValue=true
  desc=nil factDescs=[] getPcComment(2) getSources(0+) getTargets(0+) initializeFact(0) initiallyKnownBy=[] listOrder=1
  name=nil pcComment=nil pcCommentTab=nil priority=100 qualifiedDesc(3) relevant=true setPcComment(2) sourceIntro(1)
  sourcepat sourcesListed=nil sourcesTab=nil targetsTab=nil topics=[]
class FactConsultTopic < FactHelper ConsultTopic : autoInform=true autoReveal=true matchScore=50 noFactsMsg prefix
class FactHelper : addLineBreaks=nil alreadyKnewMsg(1) autoInform=nil autoReveal=nil doubtFactMsg(1) factIntro
  getFacts(0) knewFactAlreadyMsg listSources=nil matchObj=[Thing,Topic] noFactsMsg='' prefix='' suffix' tagList=nil
  topicResponse(0) updateSources=true
object FactInfo < SystemAction : baseActionClass=FactInfo execAction(1) showContents(1)
class FactThought < FactHelper Thought : addLineBreaks=true alreadyKnewMsg(1) listSources=true matchScore=50 noFactsMsg
  prefix updateSources=nil
object Fasten < TAction : actionDobjProp=&actionDobjFasten baseActionClass=Fasten checkDobjProp=&checkDobjFasten
  preCondDobjProp=&preCondDobjFasten remapDobjProp=&remapDobjFasten reportDobjProp=&reportDobjFasten
  verDobjProp=&verifyDobjFasten
object FastenTo < TIAction : actionDobjProp=&actionDobjFastenTo actionIobjProp=&actionIobjFastenTo
  baseActionClass=FastenTo checkDobjProp=&checkDobjFastenTo checkIobjProp=&checkIobjFastenTo
  preCondDobjProp=&preCondDobjFastenTo preCondIobjProp=&preCondIobjFastenTo remapDobjProp=&remapDobjFastenTo
  remapIobjProp=&remapIobjFastenTo reportDobjProp=&reportDobjFastenTo reportIobjProp=&reportIobjFastenTo
  resolveIobjFirst=nil verDobjProp=&verifyDobjFastenTo verIobjProp=&verifyIobjFastenTo
object Feel < TAction : actionDobjProp=&actionDobjFeel againRepeatsParse=nil announceMultiAction=true
  baseActionClass=Feel checkDobjProp=&checkDobjFeel getAll(2) preCondDobjProp=&preCondDobjFeel
  remapDobjProp=&remapDobjFeel reportDobjProp=&reportDobjFeel verDobjProp=&verifyDobjFeel
object FiatLux < IAction : baseActionClass=FiatLux beforeAction(0)- execAction(1) turnSequence(0)-
class FileOpAction < SystemAction : execAction(1) fileDisposition=2 filePromptMsg='' fileTypeID=2 includeInUndo=nil
  isRepeatable=nil performFileOp(2+)- setUpFileOp(1) showCancelMsg=""
class FinishOption : desc="" doOption(0) listed=true responseChar=nil responseKeyword='' responseMatches(1)
  showScoreInFinish=nil
class FinishType : finishMsg=nil
class Fixture < Thing : isFixed=true
class Flashlight < Switch : makeOn(1) Dobj.Extinguish/acpmrv Dobj.Light/acpmrv
object Flip < TAction : actionDobjProp=&actionDobjFlip againRepeatsParse=nil baseActionClass=Flip
  checkDobjProp=&checkDobjFlip preCondDobjProp=&preCondDobjFlip remapDobjProp=&remapDobjFlip
  reportDobjProp=&reportDobjFlip verDobjProp=&verifyDobjFlip
class Floor < MultiLoc Thing : contType=On contents contentsListed=nil decorationActions=[Examine,TakeFrom]
  initialLocationClass=Room isDecoration=true isFixed=true isInitiallyIn(1)
object Follow < TAction : actionDobjProp=&actionDobjFollow addExtraScopeItems(0+) againRepeatsParse=nil
  baseActionClass=Follow checkDobjProp=&checkDobjFollow preCondDobjProp=&preCondDobjFollow
  remapDobjProp=&remapDobjFollow reportDobjProp=&reportDobjFollow verDobjProp=&verifyDobjFollow
class FollowAgendaItem < AgendaItem : agendaOrder=1 arrivingDesc(0) beforeTravel(2)- cancel(0) connectorList=[]
  invokeItem(0) nextConnNum=0 nextConnector nextDirection noteArrival(0)- registerItem(0) resetItem(0) sayDeparting(1)
  showSpecialDesc(0) specialDesc(0) travelBlockReported=nil travelBlocked(1)- traveledThisTurn=nil
class Food < Thing : isEdible=true
object FullScore < SystemAction : baseActionClass=FullScore execAction(1) showFullScore(0)
class FuncCommand < Command : construct(2) func=nil
class Fuse < Event : construct(3) executeEvent(0)
object Future < VerbTense : name='future'
object FuturePerfect < VerbTense : name'
object GListTests < SystemAction : baseActionClass=GListTests execAction(1) yesNo(1)
object GTest < LiteralAction : afterAction(0)- baseActionClass=GTest exec(1) turnSequence(0)-
class GameID < GameInfoModuleID : listingOrder=1 showCredit(0) showVersion(0)
class GameInfoModuleID < MetadataModuleID : IFID='' authorEmail='' copyingRules' desc='' firstPublished=''
  forgivenessLevel='' gameInfoFilename' gameUrl='' genreName='' getGameInfoToday(0) headline='' htmlDesc=''
  languageCode='' licenseType' metadataKeys presentationProfile' releaseDate seriesName='' seriesNumber=''
  writeMetadataFile(0)
class GameMainDef : againRepeatsParse=true allVerbsAllowAll=true autoSwitchAgain=true beforeRunsBeforeCheck=nil
  fastGoTo=nil getSaveDesc(1) initialPlayerChar=nil maxScore(0) newGame(0) paraBrksBtwnSubcontents=true
  restoreAndRunGame(1) scoreRankTable=nil setAboutBox(0)- setGameTitle(0) showGoodbye(0)- showIntro(0)-
  useParentheticalListing=nil usePastTense=nil verbose=true
object GetOff < TAction : actionDobjProp=&actionDobjGetOff baseActionClass=GetOff checkDobjProp=&checkDobjGetOff
  preCondDobjProp=&preCondDobjGetOff remapDobjProp=&remapDobjGetOff reportDobjProp=&reportDobjGetOff
  verDobjProp=&verifyDobjGetOff
object GetOut < IAction : baseActionClass=GetOut execAction(1)
object GetOutOf < TAction : actionDobjProp=&actionDobjGetOutOf baseActionClass=GetOutOf checkDobjProp=&checkDobjGetOutOf
  preCondDobjProp=&preCondDobjGetOutOf remapDobjProp=&remapDobjGetOutOf reportDobjProp=&reportDobjGetOutOf
  verDobjProp=&verifyDobjGetOutOf
class GiveShowTopic < ActorTopicEntry : includeInList=[&giveTopics,&showTopics]
object GiveTo < TIAction : actionDobjProp=&actionDobjGiveTo actionIobjProp=&actionIobjGiveTo baseActionClass=GiveTo
  checkDobjProp=&checkDobjGiveTo checkIobjProp=&checkIobjGiveTo execGroup(1) preCondDobjProp=&preCondDobjGiveTo
  preCondIobjProp=&preCondIobjGiveTo remapDobjProp=&remapDobjGiveTo remapIobjProp=&remapIobjGiveTo
  reportDobjProp=&reportDobjGiveTo reportIobjProp=&reportIobjGiveTo summaryProp=nil summaryReport=nil
  verDobjProp=&verifyDobjGiveTo verIobjProp=&verifyIobjGiveTo
object GiveToImplicit < TAction : actionDobjProp=&actionDobjGiveToImplicit baseActionClass=GiveToImplicit
  checkDobjProp=&checkDobjGiveToImplicit execGroup(1) preCondDobjProp=&preCondDobjGiveToImplicit
  remapDobjProp=&remapDobjGiveToImplicit reportDobjProp=&reportDobjGiveToImplicit showReport=nil summaryProp=nil
  verDobjProp=&verifyDobjGiveToImplicit
class GiveTopic < ActorTopicEntry : includeInList=[&giveTopics]
object Go < TravelAction : execAction(1) execCycle(1) predefinedDirection=true resolvedObjectsInScope(0)
object GoAlong < TAction : actionDobjProp=&actionDobjGoAlong baseActionClass=GoAlong checkDobjProp=&checkDobjGoAlong
  preCondDobjProp=&preCondDobjGoAlong remapDobjProp=&remapDobjGoAlong reportDobjProp=&reportDobjGoAlong
  verDobjProp=&verifyDobjGoAlong
object GoBack < IAction : baseActionClass=GoBack execAction(1)
object GoIn < TravelAction : direction=inDir predefinedDirection=true
object GoNear < TAction : actionDobjProp=&actionDobjGoNear addExtraScopeItems(0+) afterAction(0)- againRepeatsParse=true
  baseActionClass=GoNear beforeAction(0)- checkDobjProp=&checkDobjGoNear preCondDobjProp=&preCondDobjGoNear
  remapDobjProp=&remapDobjGoNear reportDobjProp=&reportDobjGoNear turnSequence(0)- unhides=true
  verDobjProp=&verifyDobjGoNear
object GoOut < TravelAction : direction=outDir execAction(1) predefinedDirection=true
object GoThrough < TAction : actionDobjProp=&actionDobjGoThrough baseActionClass=GoThrough
  checkDobjProp=&checkDobjGoThrough preCondDobjProp=&preCondDobjGoThrough remapDobjProp=&remapDobjGoThrough
  reportDobjProp=&reportDobjGoThrough verDobjProp=&verifyDobjGoThrough
object GoTo < TAction : actionDobjProp=&actionDobjGoTo addExtraScopeItems(0+) againRepeatsParse=nil baseActionClass=GoTo
  checkDobjProp=&checkDobjGoTo preCondDobjProp=&preCondDobjGoTo remapDobjProp=&remapDobjGoTo
  reportDobjProp=&reportDobjGoTo reportImplicitActions=nil verDobjProp=&verifyDobjGoTo
object GoToMode < SystemAction : baseActionClass=GoToMode execAction(1)
class Goal < MenuTopicItem HintMenuObject HintOpener : displaySubItem(3) goalFullyDisplayed=nil
  goalState=UndiscoveredGoal isActiveInMenu location=nil menuContents=[] title='' updateContents(0)
object Goodbye < IAction : baseActionClass=Goodbye curObj=nil execAction(1) isConversational=true
class GramQuestion < Question : answerFunc=nil answerProd=nil construct(2) makeCommand(1) parseAnswer(2)
class GreetingTopic < MiscTopic : changeToState=nil handleTopic(0) impliesGreeting=nil includeInList=[&miscTopics]
class Heavy < Fixture : cannotTakeMsg
object Held < ExtLocType
object Hello < IAction : baseActionClass=Hello curObj=nil execAction(1) isConversational=true
class HelloGoodbyeTopic < GreetingTopic :
  matchObj=[helloTopicObj,impHelloTopicObj,expHelloTopicObj,endConvBye,endConvBoredom,endConvLeave,endConvActor]
  matchScore=90
class HelloTopic < GreetingTopic : handleTopic(0) matchObj=[helloTopicObj,impHelloTopicObj,expHelloTopicObj]
object Her < Pronoun
object Herself < ReflexivePronoun : pronoun=Her
object Him < Pronoun
object Himself < ReflexivePronoun : pronoun=Him
class Hint < MenuTopicSubItem : getItemText(0) hintText='' referencedGoals=[]
class HintLongTopicItem < MenuLongTopicItem HintMenuObject : isActiveInMenu=true
class HintMenu < MenuItem HintMenuObject : addToContents(1) allContents=[] initializeContents(0) isActiveInMenu title=''
  updateContents(0)
class HintMenuObject : compareForTopicSort(1) topicOrder=1000
class HintOpener : closeWhen closeWhenAchieved=nil closeWhenExamined=nil closeWhenKnown=nil closeWhenMoved=nil
  closeWhenRevealed=nil closeWhenSeen=nil closeWhenTrue=nil openWhen openWhenAchieved=nil openWhenExamined=nil
  openWhenKnown=nil openWhenMoved=nil openWhenRevealed=nil openWhenSeen=nil openWhenTrue=nil
object Hints < SystemAction : baseActionClass=Hints execAction(1) sayHintsNotPresent(0)
object HintsOff < SystemAction : baseActionClass=HintsOff execAction(1)
class HitTopic < MiscTopic : impliesGreeting=nil includeInList=[&miscTopics] isConversational=nil matchObj=hitTopicObj
class HtmlStyleTag < StyleTag : closeText htmlCloseText='' htmlOpenText='' openText plainCloseText='' plainOpenText=''
object HyperlinkSuggestions < SystemAction : baseActionClass=HyperlinkSuggestions execAction(1)
class IAction < Action : againRepeatsParse=nil checkAction(0) execResolvedAction(0) resolvedObjectsInScope(0)
  scoreObjects(3) setResolvedObjects(0+)-
class Immovable < Thing : cannotTakeMsg isMoveable Dobj.Take/c
class ImpByeTopic < GreetingTopic : matchObj=[endConvLeave,endConvBoredom,endConvActor] matchScore=200
class ImpHelloTopic < HelloTopic : matchObj=[impHelloTopicObj] matchScore=150
class ImplicitActionFilter < OutputFilter : filterText(2)
class ImplicitConversationAction < TopicAction : defaultProperty=&noResponseMsg execAction(1) isConversational=true
  resolvePronouns(0) topicListProperty=nil topics=nil unhides=true
object In < IntLocType : listOrder=10
object Indefinite < Determiner
object IndirectObject < NounRole : curObjProp=&curIobj matchProp=&iobjMatch missingReplyProp=&iobjReply name='iobj'
  npListProp=&iobjNPs objListProp=&iobjs objMatchProp=&iobjInfo objProp=&iobj order=2
object InitialPunctPreparser < StringPreParser : doParsing(2)
class InitiateTopic < ActorTopicEntry : agendaItem=nil defaultInvocation includeInList=[&initiateTopics] matchTopic(1)
  reasonInvoked revealing=true
class InputDef : beginInputFont(0) endInputFont(0) promptFunc=nil
class InsufficientNounsError < ActorResolutionError : display(0)
object IntLocType < LocType
object Into < ViaType
object Inventory < IAction : baseActionClass=Inventory execAction(1) inventoryStyle=InventoryWide splitListing
object InventoryHybrid < SystemAction : baseActionClass=InventoryHybrid execAction(1)
object InventoryTall < SystemAction : baseActionClass=InventoryTall execAction(1)
object InventoryWide < SystemAction : baseActionClass=InventoryWide execAction(1)
object It < Pronoun
class ItemLister < Lister : contentsListedProp=&contentsListed findListGroups(1) groupTab=nil listRecursively show(2+)
  showComplexList(3) showList(3) showSimpleList(1)- subContentsListedProp=&contentsSublisted
object Itself < ReflexivePronoun : pronoun=It
object Jump < SpecialTravelAction : connotTravelInDark(1) fallback(1) preCond travelProp=&jump
object JumpOff < TAction : actionDobjProp=&actionDobjJumpOff baseActionClass=JumpOff checkDobjProp=&checkDobjJumpOff
  preCondDobjProp=&preCondDobjJumpOff remapDobjProp=&remapDobjJumpOff reportDobjProp=&reportDobjJumpOff
  verDobjProp=&verifyDobjJumpOff
object JumpOffIntransitive < IAction : baseActionClass=JumpOffIntransitive execAction(1)
object JumpOver < TAction : actionDobjProp=&actionDobjJumpOver againRepeatsParse=nil baseActionClass=JumpOver
  checkDobjProp=&checkDobjJumpOver preCondDobjProp=&preCondDobjJumpOver remapDobjProp=&remapDobjJumpOver
  reportDobjProp=&reportDobjJumpOver verDobjProp=&verifyDobjJumpOver
class Key < Thing : actualLockList=[] canUnlockWithMe=true isPossibleKeyFor(1) keyDoesntFitMsg' knownLockList=[]
  notAPlausibleKeyMsg' okayLockWithMsg' okayUnlockWithMsg' plausibleLockList=[] preCondIobjLockWith=[objHeld]
  preCondIobjUnlockWith=[objHeld] preinitThing(0) Iobj.LockWith/acrv Iobj.UnlockWith/acrv
class KeyedContainer < OpenableContainer : isLocked=true lockability=lockableWithKey
object Kiss < TAction : actionDobjProp=&actionDobjKiss againRepeatsParse=nil baseActionClass=Kiss
  checkDobjProp=&checkDobjKiss preCondDobjProp=&preCondDobjKiss remapDobjProp=&remapDobjKiss
  reportDobjProp=&reportDobjKiss verDobjProp=&verifyDobjKiss
class KissTopic < MiscTopic : impliesGreeting=nil includeInList=[&miscTopics] isConversational=nil matchObj=kissTopicObj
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
class ParagraphManager < OutputFilter : filterText(2) leadingMultiPat leadingSinglePat renderAfterInput=nil renderText'
  suppressAfter suppressBefore
class ParseError < Exception : allowOnRespell=nil curable=nil display(0) errStage=1 rankCorrection(3) tryCuring(2)
class ParseErrorQuestion < Question : construct(1) err=nil parseAnswer(2) priority=true
class Parser : DefaultAction=ExamineOrGoTo autoLook=true autoSpell defaultActions=true emptyCommand(0) lastTokens=nil
  parse(1) parseToksOnly(1) question=nil rmcType(0) showUnknownWords=nil spellTimeLimit=250 updateVocab(0)
object PartOf < ExtLocType
class Passage < TravelConnector Thing : PushTravelVia=PushTravelThrough canGoThroughMe=true isFixed=true
  location=lexicalParent preCondDobjGoThrough=[travelPermitted,touchObj]
  preCondIobjPushTravelThrough=[travelPermitted,touchObj] Dobj.Enter/acpmrv Dobj.GoAlong/acpmrv Dobj.GoThrough/a
object Past < VerbTense : name='past'
object PastPerfect < VerbTense : name'
class PathPassage < Passage : traversalMsg Dobj.ClimbDown/acpmrv Dobj.ClimbUp/acpmrv Dobj.Follow/acpmrv
class Pathfinder : cachedRoute=nil currentDestination=nil findDestinations(1)- findPath(2) nodesVisited=nil
  pathsFound=nil steps=1 takeOneStep(0)
object Perfect < VerbTense : name='perfect'
class Platform < Surface : isBoardable=true
class Player < Actor : isFixed=true isInitialPlayerChar=true isProper=true person=2
class PlugAttachable : alreadyAttachedMsg alreadyPluggedInMsg attachTo(1) attachmentLister=plugAttachableLister
  canPlugIntoMe=true cannotBeAttachedMsg cannotPlugInAnyMoreMsg isPlugable=true isPluggedIn=nil makeDetachedFrom(1)
  makePlugged(1) needsExplicitSocket=true notAttachedMsg notAttachedToThatMsg okayAttachMsg(0) okayDetachFromMsg
  okayDetachMsg preCondIobjPlugInto=[touchObj] reportAttachAsPlug=true socketCapacity=1 Dobj.PlugIn/arv
  Dobj.PlugInto/arv Dobj.Unplug/arv Dobj.UnplugFrom/arv Iobj.AttachTo/c Iobj.PlugInto/cv
object PlugIn < TAction : actionDobjProp=&actionDobjPlugIn baseActionClass=PlugIn checkDobjProp=&checkDobjPlugIn
  preCondDobjProp=&preCondDobjPlugIn remapDobjProp=&remapDobjPlugIn reportDobjProp=&reportDobjPlugIn
  verDobjProp=&verifyDobjPlugIn
object PlugInto < TIAction : actionDobjProp=&actionDobjPlugInto actionIobjProp=&actionIobjPlugInto
  baseActionClass=PlugInto checkDobjProp=&checkDobjPlugInto checkIobjProp=&checkIobjPlugInto
  preCondDobjProp=&preCondDobjPlugInto preCondIobjProp=&preCondIobjPlugInto remapDobjProp=&remapDobjPlugInto
  remapIobjProp=&remapIobjPlugInto reportDobjProp=&reportDobjPlugInto reportIobjProp=&reportIobjPlugInto
  resolveIobjFirst=nil verDobjProp=&verifyDobjPlugInto verIobjProp=&verifyIobjPlugInto
class PossessiveProduction < Production : build(2)
class PostRestoreObject < ModuleExecObject : restoreCode=nil
class PostUndoObject < ModuleExecObject
object Pour < TAction : actionDobjProp=&actionDobjPour againRepeatsParse=nil baseActionClass=Pour
  checkDobjProp=&checkDobjPour preCondDobjProp=&preCondDobjPour remapDobjProp=&remapDobjPour
  reportDobjProp=&reportDobjPour verDobjProp=&verifyDobjPour
object PourInto < TIAction : actionDobjProp=&actionDobjPourInto actionIobjProp=&actionIobjPourInto againRepeatsParse=nil
  baseActionClass=PourInto checkDobjProp=&checkDobjPourInto checkIobjProp=&checkIobjPourInto
  preCondDobjProp=&preCondDobjPourInto preCondIobjProp=&preCondIobjPourInto remapDobjProp=&remapDobjPourInto
  remapIobjProp=&remapIobjPourInto reportDobjProp=&reportDobjPourInto reportIobjProp=&reportIobjPourInto
  resolveIobjFirst=nil verDobjProp=&verifyDobjPourInto verIobjProp=&verifyIobjPourInto
object PourOnto < TIAction : actionDobjProp=&actionDobjPourOnto actionIobjProp=&actionIobjPourOnto againRepeatsParse=nil
  baseActionClass=PourOnto checkDobjProp=&checkDobjPourOnto checkIobjProp=&checkIobjPourOnto
  preCondDobjProp=&preCondDobjPourOnto preCondIobjProp=&preCondIobjPourOnto remapDobjProp=&remapDobjPourOnto
  remapIobjProp=&remapIobjPourOnto reportDobjProp=&reportDobjPourOnto reportIobjProp=&reportIobjPourOnto
  resolveIobjFirst=nil verDobjProp=&verifyDobjPourOnto verIobjProp=&verifyIobjPourOnto
class PreCondition : checkPreCondition(2) preCondOrder=100 verifyPreCondition(1)-
class PreRestartObject < ModuleExecObject
class PreSaveObject < ModuleExecObject
modify PreinitObject : execBeforeMe=[libObjectInitializer] reverseGlobalSymbols=nil
object Present < VerbTense : name='present'
class Production : addNounListItem(2) build(2) determiner=nil findAction(0) findChild(1) findParent(1)
  getNounPhraseRole(0) getText(0) getTokens(0) grammarInfoForBuild(0) isChildOf(1) noteEndOfSentence(2)
  nounPhraseRole=nil npClass parent=nil visitLiteral(3) visitProd(3)
class PromptDaemon < Event : executeEvent(0) isPromptDaemon=true
class Pronoun : all=[] ante=[] construct(0) matchObj(1) person=3 reflexive=nil resolve(0) setAntecedents(1)
class PronounError < ResolutionError : construct(2) pronoun=nil
class PronounProduction < Production : build(2)
class ProxyActor : active addTopic(1) getActor location=nil
class ProxyDest : filterResolveList(3)
class ProxyExit < MultiLoc Decoration : decorationActions=[TravelVia,Examine,Enter,GoThrough] exitProp=nil
  initialLocationClass=Room isInitiallyIn(1) travelAction=nil Dobj.Enter/acpmrv Dobj.GoThrough/acpmrv Dobj.TravelVia/aV
class ProxyRoom < ProxyDest Passage : desc initVocab(0) Dobj.LookIn/acpmrv
object Pull < TAction : actionDobjProp=&actionDobjPull againRepeatsParse=nil baseActionClass=Pull
  checkDobjProp=&checkDobjPull preCondDobjProp=&preCondDobjPull remapDobjProp=&remapDobjPull
  reportDobjProp=&reportDobjPull verDobjProp=&verifyDobjPull
object Purloin < TAction : actionDobjProp=&actionDobjPurloin addExtraScopeItems(0+) afterAction(0)-
  againRepeatsParse=true baseActionClass=Purloin beforeAction(0)- checkDobjProp=&checkDobjPurloin
  preCondDobjProp=&preCondDobjPurloin remapDobjProp=&remapDobjPurloin reportDobjProp=&reportDobjPurloin turnSequence(0)-
  unhides=true verDobjProp=&verifyDobjPurloin
object Push < TAction : actionDobjProp=&actionDobjPush againRepeatsParse=nil baseActionClass=Push
  checkDobjProp=&checkDobjPush preCondDobjProp=&preCondDobjPush remapDobjProp=&remapDobjPush
  reportDobjProp=&reportDobjPush verDobjProp=&verifyDobjPush
object PushTravelClimbDown < TIAction : actionDobjProp=&actionDobjPushTravelClimbDown
  actionIobjProp=&actionIobjPushTravelClimbDown baseActionClass=PushTravelClimbDown
  checkDobjProp=&checkDobjPushTravelClimbDown checkIobjProp=&checkIobjPushTravelClimbDown isPushTravelAction=true
  preCondDobjProp=&preCondDobjPushTravelClimbDown preCondIobjProp=&preCondIobjPushTravelClimbDown
  remapDobjProp=&remapDobjPushTravelClimbDown remapIobjProp=&remapIobjPushTravelClimbDown
  reportDobjProp=&reportDobjPushTravelClimbDown reportIobjProp=&reportIobjPushTravelClimbDown
  verDobjProp=&verifyDobjPushTravelClimbDown verIobjProp=&verifyIobjPushTravelClimbDown viaMode=Down
object PushTravelClimbUp < TIAction : actionDobjProp=&actionDobjPushTravelClimbUp
  actionIobjProp=&actionIobjPushTravelClimbUp baseActionClass=PushTravelClimbUp
  checkDobjProp=&checkDobjPushTravelClimbUp checkIobjProp=&checkIobjPushTravelClimbUp isPushTravelAction=true
  preCondDobjProp=&preCondDobjPushTravelClimbUp preCondIobjProp=&preCondIobjPushTravelClimbUp
  remapDobjProp=&remapDobjPushTravelClimbUp remapIobjProp=&remapIobjPushTravelClimbUp
  reportDobjProp=&reportDobjPushTravelClimbUp reportIobjProp=&reportIobjPushTravelClimbUp
  verDobjProp=&verifyDobjPushTravelClimbUp verIobjProp=&verifyIobjPushTravelClimbUp viaMode=Up
object PushTravelDir < TAction : actionDobjProp=&actionDobjPushTravelDir baseActionClass=PushTravelDir
  checkDobjProp=&checkDobjPushTravelDir curIobj=nil direction=nil doTravel(0) execAction(1) isPushTravelAction=true
  preCondDobjProp=&preCondDobjPushTravelDir remapDobjProp=&remapDobjPushTravelDir
  reportDobjProp=&reportDobjPushTravelDir travelAllowed=nil verDobjProp=&verifyDobjPushTravelDir
object PushTravelEnter < TIAction : actionDobjProp=&actionDobjPushTravelEnter actionIobjProp=&actionIobjPushTravelEnter
  baseActionClass=PushTravelEnter checkDobjProp=&checkDobjPushTravelEnter checkIobjProp=&checkIobjPushTravelEnter
  isPushTravelAction=true preCondDobjProp=&preCondDobjPushTravelEnter preCondIobjProp=&preCondIobjPushTravelEnter
  remapDobjProp=&remapDobjPushTravelEnter remapIobjProp=&remapIobjPushTravelEnter
  reportDobjProp=&reportDobjPushTravelEnter reportIobjProp=&reportIobjPushTravelEnter
  verDobjProp=&verifyDobjPushTravelEnter verIobjProp=&verifyIobjPushTravelEnter viaMode=Into
object PushTravelGetOutOf < TIAction : actionDobjProp=&actionDobjPushTravelGetOutOf
  actionIobjProp=&actionIobjPushTravelGetOutOf baseActionClass=PushTravelGetOutOf
  checkDobjProp=&checkDobjPushTravelGetOutOf checkIobjProp=&checkIobjPushTravelGetOutOf isPushTravelAction=true
  preCondDobjProp=&preCondDobjPushTravelGetOutOf preCondIobjProp=&preCondIobjPushTravelGetOutOf
  remapDobjProp=&remapDobjPushTravelGetOutOf remapIobjProp=&remapIobjPushTravelGetOutOf
  reportDobjProp=&reportDobjPushTravelGetOutOf reportIobjProp=&reportIobjPushTravelGetOutOf
  verDobjProp=&verifyDobjPushTravelGetOutOf verIobjProp=&verifyIobjPushTravelGetOutOf viaMode=OutOf
object PushTravelThrough < TIAction : actionDobjProp=&actionDobjPushTravelThrough
  actionIobjProp=&actionIobjPushTravelThrough addExtraScopeItems(1) baseActionClass=PushTravelThrough
  checkDobjProp=&checkDobjPushTravelThrough checkIobjProp=&checkIobjPushTravelThrough isPushTravelAction=true
  preCondDobjProp=&preCondDobjPushTravelThrough preCondIobjProp=&preCondIobjPushTravelThrough
  remapDobjProp=&remapDobjPushTravelThrough remapIobjProp=&remapIobjPushTravelThrough
  reportDobjProp=&reportDobjPushTravelThrough reportIobjProp=&reportIobjPushTravelThrough
  verDobjProp=&verifyDobjPushTravelThrough verIobjProp=&verifyIobjPushTravelThrough viaMode=Through
object PutBehind < TIAction : actionDobjProp=&actionDobjPutBehind actionIobjProp=&actionIobjPutBehind allowAll=true
  announceMultiAction=nil baseActionClass=PutBehind checkDobjProp=&checkDobjPutBehind checkIobjProp=&checkIobjPutBehind
  getAll(2) preCondDobjProp=&preCondDobjPutBehind preCondIobjProp=&preCondIobjPutBehind
  remapDobjProp=&remapDobjPutBehind remapIobjProp=&remapIobjPutBehind reportDobjProp=&reportDobjPutBehind
  reportIobjProp=&reportIobjPutBehind verDobjProp=&verifyDobjPutBehind verIobjProp=&verifyIobjPutBehind
object PutIn < TIAction : actionDobjProp=&actionDobjPutIn actionIobjProp=&actionIobjPutIn allowAll=true
  announceMultiAction=nil baseActionClass=PutIn checkDobjProp=&checkDobjPutIn checkIobjProp=&checkIobjPutIn getAll(2)
  preCondDobjProp=&preCondDobjPutIn preCondIobjProp=&preCondIobjPutIn remapDobjProp=&remapDobjPutIn
  remapIobjProp=&remapIobjPutIn reportDobjProp=&reportDobjPutIn reportIobjProp=&reportIobjPutIn
  verDobjProp=&verifyDobjPutIn verIobjProp=&verifyIobjPutIn
object PutOn < TIAction : actionDobjProp=&actionDobjPutOn actionIobjProp=&actionIobjPutOn allowAll=true
  announceMultiAction=nil baseActionClass=PutOn checkDobjProp=&checkDobjPutOn checkIobjProp=&checkIobjPutOn getAll(2)
  preCondDobjProp=&preCondDobjPutOn preCondIobjProp=&preCondIobjPutOn remapDobjProp=&remapDobjPutOn
  remapIobjProp=&remapIobjPutOn reportDobjProp=&reportDobjPutOn reportIobjProp=&reportIobjPutOn
  verDobjProp=&verifyDobjPutOn verIobjProp=&verifyIobjPutOn
object PutUnder < TIAction : actionDobjProp=&actionDobjPutUnder actionIobjProp=&actionIobjPutUnder allowAll=true
  announceMultiAction=nil baseActionClass=PutUnder checkDobjProp=&checkDobjPutUnder checkIobjProp=&checkIobjPutUnder
  getAll(2) preCondDobjProp=&preCondDobjPutUnder preCondIobjProp=&preCondIobjPutUnder remapDobjProp=&remapDobjPutUnder
  remapIobjProp=&remapIobjPutUnder reportDobjProp=&reportDobjPutUnder reportIobjProp=&reportIobjPutUnder
  verDobjProp=&verifyDobjPutUnder verIobjProp=&verifyIobjPutUnder
object Q : canHear(2) canReach(2) canSee(2) canSmell(2) canTalkTo(2) canThrowTo(2) dynamicSpecials=true inLight(1)
  inLightFor(2) knownScopeList(0) reachBlocker(2) reachProblem(2) reachProblemCheck(2) reachProblemVerify(2)
  scentBlocker(2) scopeList(1) sightBlocker(2) soundBlocker(2) topicScopeList(0)
object QDefaults < Special : active=true canHear(2) canReach(2) canSee(2) canSmell(2) canTalkTo(2) canThrowTo(2)
  inLight(1) inLightFor(2) knownScopeList(0) priority=0 reachBlocker(2) reachProblem(2) reachProblemCheck(2)
  reachProblemVerify(2) scentBlocker(2) scopeList(1) sightBlocker(2) soundBlocker(2) topicScopeList(0)
object QSenseRegion < Special : active=true canHear(2) canSee(2) canSmell(2) canTalkTo(2) canThrowTo(2) inLight(1)
  inLightFor(2) nonBlocker(2) priority=2 reachBlocker(2) sightBlockingContainer(2)
class QuantifierProduction < Production : build(2) visitProd(3)
object Query < ImplicitConversationAction : baseActionClass=Query dqinfo execAction(1) qType=nil
  topicListProperty=&queryTopics
object QueryAbout < TopicTAction : actionDobjProp=&actionDobjQueryAbout baseActionClass=QueryAbout
  checkDobjProp=&checkDobjQueryAbout execAction(1) iqinfo isConversational=true preCondDobjProp=&preCondDobjQueryAbout
  qType=nil remapDobjProp=&remapDobjQueryAbout reportDobjProp=&reportDobjQueryAbout unhides=IndirectObject
  verDobjProp=&verifyDobjQueryAbout
class QueryTopic < SpecialTopic : buildName(0) includeInList=[&queryTopics] initializeTopicEntry(0) matchTopic(1)
  qtype=nil
object QueryVague < MiscConvAction : baseActionClass=QueryVague execAction(1) qType=nil responseProp=&queryTopics
class Question : answerTemplate=nil parseAnswer(2) priority=nil
object Quit < SystemAction : baseActionClass=Quit execAction(1)
class QuittingException < Exception
class RandomEventList < RandomFiringScript EventList : doScript(0) getNextRandom(0)
class RandomFiringScript : checkEventOdds(0) doScript(0) eventPercent=100 eventReduceAfter=nil eventReduceTo=nil
class ReachProblem : check(1) construct(1) target_=nil verify(0)-
class ReachProblemBlocker < ReachProblem : check(1) construct(2) obstructor_=nil reachBlockedMsg(0) verify(0)
class ReachProblemCheckReach < ReachProblem : check(1) construct(2) errMsg_=nil
class ReachProblemDistance < ReachProblem : construct(2) source_=nil tooFarAwayMsg(0) verify(0)
class ReachProblemReachIn < ReachProblem : blocker=nil check(1) construct(2) target=nil
class ReachProblemReachOut < ReachProblem : check(1)
class ReachProblemRemote < ReachProblem : check(1) construct(2) destRoom=nil origRoom=nil sayGoTo(1) target=nil
  tooFarAwayMsg(0)
class ReachProblemVerifyReach < ReachProblem : construct(2) source_=nil verify(0)
object Read < TAction : actionDobjProp=&actionDobjRead againRepeatsParse=nil announceMultiAction=true
  baseActionClass=Read checkDobjProp=&checkDobjRead getAll(2) preCondDobjProp=&preCondDobjRead
  remapDobjProp=&remapDobjRead reportDobjProp=&reportDobjRead verDobjProp=&verifyDobjRead
class RearContainer < Thing : contType=Behind
object Record < FileOpAction : baseActionClass=Record fileDisposition=2 filePromptMsg fileTypeID=5 logFileType=2
  performFileOp(2) setUpRecording(1) showCancelMsg(0)
object RecordEvents < Record : baseActionClass=RecordEvents logFileType=3
object RecordEventsString < RecordString : baseActionClass=RecordEventsString logFileType=3
object RecordOff < SystemAction : baseActionClass=RecordOff execAction(1) includeInUndo=nil turnOffRecording(1)
object RecordString < Record : baseActionClass=RecordString execAction(1)
class Redirector : askMissingLiteral(1+) doInstead(1+) doNested(1+) doOtherAction(2+)
class ReflexivePronoun < Pronoun : all=[] construct(0) person pronoun=nil resolve(0)
class Region : addExtraScopeItems(1) addToContents(1+) addToRoomList(1) allRegions(0) briefGoTo=nil extraScopeItems=[]
  familiar=nil fastGoTo=nil isFamiliar(0+) isIn(1) isOrIsIn(1) makeRegionLists(0) moveMLIntoAdd(1) moveMLOutOf(1)
  notifyAfter(0) notifyBefore(0) regionAfterAction(0)- regionAfterTravel(2)- regionBeforeAction(0)-
  regionBeforeTravel(2)- regionDaemon(0) regions=nil removeFromContents(1+) roomList=nil rooms=nil setFamiliarRooms(0+)
  travelerEntering(2)- travelerLeaving(2)-
class RejectParseTreeError < CommandError : display(0)
class RemapCmd : cmd='' cmdTermHash=[] cmdTerms=[] doInstead(1+) doInsteadItems=nil during=nil execute(0)- execute_(0)
  remappedCmd=nil turnSequence(0) turnsTaken=1 when=true where=nil
object Remove < TAction : actionDobjProp=&actionDobjRemove againRepeatsParse=nil baseActionClass=Remove
  checkDobjProp=&checkDobjRemove preCondDobjProp=&preCondDobjRemove remapDobjProp=&remapDobjRemove
  reportDobjProp=&reportDobjRemove verDobjProp=&verifyDobjRemove
class ReplaceRedirector < Redirector : redirect(2+)
object Replay < FileOpAction : baseActionClass=Replay fileDisposition=1 filePromptMsg fileTypeID=5 inputScriptOkay(1)
  performFileOp(2) scriptOptionFlags=0 showCancelMsg(0)
object ReplayString < Replay : baseActionClass=ReplayString execAction(1)
class ResolutionError < ParseError : construct(1) np=nil rankCorrection(3) txt=nil
class ResolvedTopic : aName construct(2) getBestMatch(0) getTopicText name person=3 theName tokens=nil topicList=nil
object Restart < SystemAction : affirmativeLetter' baseActionClass=Restart doRestartGame(0) execAction(1)
object Restore < SystemAction : askAndRestore(0) baseActionClass=Restore execAction(1) filePromptFailed(0)
  filePromptFailedMsg(1) includeInUndo=nil performRestore(2) startupRestore(1)
object RestoreString < Restore : baseActionClass=RestoreString execAction(1)
class RexQuestion < Question : answerFunc=nil answerPat=nil construct(2) parseAnswer(2)
class Room < TravelConnector Thing : addExtraScopeItems(1) addToRegions(0) aft=nil afterTravel(2)- allRegions(0)
  allowCompassDirections=true allowDarkTravel=nil allowShipboardDirections(0) audibleRooms=[] beforeTravel(2)-
  canHearInFrom(1) canHearOutTo(1) canSeeInFrom(1) canSeeOutTo(1) canSmellInFrom(1) canSmellOutTo(1) cannotGoThatWay(1)
  cannotGoThatWayInDark(1) cannotGoThatWayInDarkMsg cannotGoThatWayMsg cannotReachTargetMsg(1) contType=In
  destName=theName destination(0) down=nil east=nil examineStatus(0) execTravel(3) extraScopeItems=[]
  floorObj=defaultGround fore=nil getAllRegions(0) getConnector(1) getConnectorTo(1) getDirection(1) getDirectionTo(1)
  getOutermostRoom(0) in=nil inRoomName(1) interiorDesc(0) interiorParent(0) isDestinationKnown=visited isFamiliar(0+)
  isFixed=true isIn(1) isLit=true isOpen=true lastSeenAt=self linkedRooms=[] litWithin(0) lookOnEnter(1)
  noScriptAfterListen=true north=nil northeast=nil northwest=nil notifyAfter(0) notifyBefore(0) notifyDeparture(2)
  out=nil outermostParent=self outermostVisibleParent(0) port=nil regions=nil regionsInCommonWith(1)
  remoteContentsLister=remoteRoomContentsLister remoteDesc(1) remoteMiscContentsList=nil remoteRoomListOrder(1)
  remoteSecondSpecialList=nil roomAfterAction(0)- roomBeforeAction(0)- roomDaemon(0) roomFirstDesc=nil setDestInfo(2)
  showConnectedMiscContents(1) showFirstConnectedSpecials(1) showFirstRemoteSpecials(1) showRemoteMiscContents(1)
  showSecondConnectedSpecials(1) showSecondRemoteSpecials(1) showStatuslineExits(0) smellSize=large smellableRooms=[]
  sortRoomSublist(2) soundSize=large south=nil southeast=nil southwest=nil starboard=nil statusName(1) talkableRooms=[]
  throwableRooms=[] travelerEntering(2)- travelerLeaving(2)- unmentionRemoteContents(0) up=nil useInteriorDesc=true
  visibleRooms=[] visited=nil west=nil Dobj.Examine/a Dobj.GetOutOf/a Dobj.GoTo/v Iobj.PushTravelGetOutOf/a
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
class TAction < Action : actionList=[] addVerifyResult(1) announceMultiAction=nil announceMultiCheck=true
  announceMultiVerify=nil aqinfo='' check(2) checkAction(1) checkPreCond(2) combineDuplicateObjects=true curDobj=nil
  curObj=nil doAction(0) doActionOnce(0) dqinfo='' execAction(1) execCycle(1) execResolvedAction(0) getAll(2)
  getMessageParam(1) haltOnMessageInCheck=true iqinfo='' lastVerifyMsg=nil makeScopeUniversal(0) reportAction(0)
  reportFailureAfterSuccess=nil reportList=[] requiresTouching(0+) reset(0) resolvedObjectsInScope(0)
  setResolvedObjects(1) verifyTab=nil
class TIAction < TAction : actionIobjProp=nil checkAction(1) checkIobjProp=nil curIobj=nil doActionOnce(0) execAction(1)
  execResolvedAction(0) getMessageParam(1) ioActionList=[] mmAction(2)- mmCheck(2)- preCondIobjProp=nil reportAction(0)
  requiresTouching(0+) reset(0) resolveIobjFirst=true resolvedObjectsInScope(0) setResolvedObjects(2) verIobjProp=nil
modify TadsObject : copyMethod(2+) moveMethod(2+) objToString(0)
object Take < TAction : actionDobjProp=&actionDobjTake advancedGroupHandling=reportFailureAfterSuccess allowAll=true
  announceMultiAction=nil baseActionClass=Take checkDobjProp=&checkDobjTake execGroup(1) getAll(2)
  preCondDobjProp=&preCondDobjTake remapDobjProp=&remapDobjTake reportDobjProp=&reportDobjTake
  reportFailureAfterSuccess=true verDobjProp=&verifyDobjTake
object TakeFrom < TIAction : actionDobjProp=&actionDobjTakeFrom actionIobjProp=&actionIobjTakeFrom allowAll=true
  baseActionClass=TakeFrom checkDobjProp=&checkDobjTakeFrom checkIobjProp=&checkIobjTakeFrom exec(1) getAll(2)
  preCondDobjProp=&preCondDobjTakeFrom preCondIobjProp=&preCondIobjTakeFrom remapDobjProp=&remapDobjTakeFrom
  remapIobjProp=&remapIobjTakeFrom reportAction(0) reportDobjProp=&reportDobjTakeFrom reportIobjProp=&reportIobjTakeFrom
  verDobjProp=&verifyDobjTakeFrom verIobjProp=&verifyIobjTakeFrom
object TakeOff < IAction : baseActionClass=TakeOff execAction(1)
object TalkAbout < TopicTAction : actionDobjProp=&actionDobjTalkAbout baseActionClass=TalkAbout
  checkDobjProp=&checkDobjTalkAbout isConversational=true preCondDobjProp=&preCondDobjTalkAbout
  remapDobjProp=&remapDobjTalkAbout reportDobjProp=&reportDobjTalkAbout unhides=IndirectObject
  verDobjProp=&verifyDobjTalkAbout
object TalkAboutImplicit < ImplicitConversationAction : baseActionClass=TalkAboutImplicit topicListProperty=&talkTopics
object TalkTo < TAction : actionDobjProp=&actionDobjTalkTo baseActionClass=TalkTo checkDobjProp=&checkDobjTalkTo
  isConversational=true preCondDobjProp=&preCondDobjTalkTo remapDobjProp=&remapDobjTalkTo
  reportDobjProp=&reportDobjTalkTo verDobjProp=&verifyDobjTalkTo
class TalkTopic < ActorTopicEntry : includeInList=[&talkTopics]
object Taste < TAction : actionDobjProp=&actionDobjTaste againRepeatsParse=nil announceMultiAction=true
  baseActionClass=Taste checkDobjProp=&checkDobjTaste getAll(2) preCondDobjProp=&preCondDobjTaste
  remapDobjProp=&remapDobjTaste reportDobjProp=&reportDobjTaste verDobjProp=&verifyDobjTaste
object TellAbout < TopicTAction : actionDobjProp=&actionDobjTellAbout baseActionClass=TellAbout
  checkDobjProp=&checkDobjTellAbout isConversational=true preCondDobjProp=&preCondDobjTellAbout
  remapDobjProp=&remapDobjTellAbout reportDobjProp=&reportDobjTellAbout unhides=IndirectObject
  verDobjProp=&verifyDobjTellAbout
object TellAboutImplicit < ImplicitConversationAction : baseActionClass=TellAboutImplicit topicListProperty=&tellTopics
class TellTalkShowTopic < ActorTopicEntry : includeInList=[&tellTopics,&talkTopics,&showTopics]
class TellTalkTopic < TalkTopic : includeInList=[&tellTopics,&talkTopics]
object TellTo < LiteralTAction : actionDobjProp=&actionDobjTellTo afterAction(0)- baseActionClass=TellTo
  checkDobjProp=&checkDobjTellTo exec(1) isConversational=true preCondDobjProp=&preCondDobjTellTo
  remapDobjProp=&remapDobjTellTo reportDobjProp=&reportDobjTellTo verDobjProp=&verifyDobjTellTo
class TellTopic < ActorTopicEntry : includeInList=[&tellTopics]
class TerminateCommandException < Exception
class Test : clearAssertBufferBeforeCmd=true getHolding(0) location=nil reportHolding=true reportMove=true
  restartBeforeTest=nil restoreStartStateAfterTest=nil run(0) testHolding=[] testList testName'
  testOrder=sourceTextOrder
object TestAll < SystemAction : baseActionClass=TestAll execAction(1)
object Them < Pronoun : matchObj(1) plural=true
object Themselves < ReflexivePronoun : pronoun=Them
class Thing < ReplaceRedirector Mentionable : actionMoveInto(1) actorAction(0)- actorAlreadyInMsg actorAlreadyOnMsg
  actorNotInMsg actorNotOnMsg addToAllContents(2) addToContents(1+) afterAction(0)- afterTravel(2)- allContents(0)
  allowImplicitSay=nil allowPourIntoMe=nil allowPourOntoMe=nil allowReachIn(1) allowReachOut(1) alreadyCleanMsg
  alreadyClosedMsg alreadyFastenedMsg alreadyHasMsg alreadyHeldMsg alreadyInMsg alreadyLitMsg alreadyLockedMsg
  alreadyMovedToMsg alreadyOffMsg alreadyOnMsg alreadyOpenMsg alreadyPresentMsg alreadyThereMsg alreadyWornMsg
  areContentsListedInExamine(0) autoGetInToReach=true autoGetOutToReach=true autoTakeOnFindHidden=isFixed autoUnlock=nil
  beforeAction(0)- beforeMovePushable(2) beforeTravel(2)- bulk=0 bulkCapacity=10000 byRoom(1) canAttachToMe=nil
  canAttackWithMe=nil canBurnWithMe=nil canCleanWithMe=nil canClimbDownMe=isClimbable canClimbUpMe=isClimbable
  canCutWithMe=nil canDetachFromMe=nil canDigWithMe=nil canDropContents=nil canEnterOnMe=nil canFastenToMe=nil
  canGoAlongMe=nil canGoThroughMe=nil canHear(1) canHearIn canHearOut canJumpOffMe canJumpOverMe=nil
  canLieOnMe=isBoardable canLockWithMe=canUnlockWithMe canLookBehindMe=true canLookThroughMe=true canLookUnderMe=true
  canMoveToMe=true canMoveWithMe=nil canPlugIntoMe=nil canPourIntoMe canPourOntoMe=true canPullTravel=canPushTravel
  canPushTravel=nil canPutBehindMe canPutInMe canPutUnderMe canReach(1) canReachIn canReachOut canScrewWithMe=nil
  canSee(1) canSeeIn canSeeOut canSetMeTo=nil canSitOnMe=isBoardable canSmell(1) canSmellIn canSmellOut
  canStandOnMe=isBoardable canSupply=nil canTalkTo(1) canTalkToMe=nil canThrowAtMe=true canThrowToMe=nil canTouch(1)
  canTurnMeTo=nil canTurnWithMe=nil canTypeOnMe=nil canUnfastenFromMe=nil canUnlockWithMe=nil
  canUnplugFromMe=canPlugIntoMe canUnscrewWithMe=canScrewWithMe canWriteOnMe=nil cannotAttachMsg cannotAttachToMsg
  cannotAttachToSelfMsg cannotAttackMsg cannotAttackWithMsg cannotAttackWithSelfMsg cannotBoardMsg cannotBoardSelfMsg
  cannotBreakMsg cannotBurnMsg cannotBurnWithMsg cannotCleanMsg cannotCleanWithMsg cannotClimbDownMsg cannotClimbMsg
  cannotCloseMsg cannotConsultMsg cannotCutMsg cannotCutWithMsg cannotCutWithSelfMsg cannotDetachFromMsg
  cannotDetachFromSelfMsg cannotDetachMsg cannotDigMsg cannotDigWithMsg cannotDigWithSelfMsg cannotDoffMsg=cannotWearMsg
  cannotDrinkMsg cannotDropMsg cannotEatMsg cannotEnterMsg cannotEnterOnMsg cannotExtinguishMsg cannotFastenMsg
  cannotFastenToMsg cannotFastenToSelfMsg cannotFeelMsg cannotFlipMsg cannotFollowMsg cannotFollowSelfMsg
  cannotGetInCarriedMsg cannotGetOnCarriedMsg cannotGiveToMsg cannotGiveToSelfMsg cannotGoAlongMsg cannotGoNearThereMsg
  cannotGoThroughMsg cannotJumpOffMsg cannotJumpOverMsg cannotJumpOverSelfMsg cannotKissMsg cannotLieOnMsg
  cannotLightMsg cannotLockWithMsg cannotLockWithSelfMsg cannotLookBehindMsg cannotLookThroughMsg cannotLookUnderMsg
  cannotMoveMsg cannotMoveToMsg cannotMoveToSelfMsg cannotMoveWithMsg cannotMoveWithSelfMsg cannotOpenMsg
  cannotPlugIntoMsg cannotPlugIntoSelfMsg cannotPlugMsg cannotPourIntoMsg cannotPourIntoSelfMsg cannotPourMsg
  cannotPourOntoMsg cannotPourOntoSelfMsg cannotPullMsg cannotPurloinContainerMsg cannotPurloinRoomMsg
  cannotPurloinSelfMsg cannotPushDownMsg cannotPushIntoMsg cannotPushMsg cannotPushOwnContainerMsg cannotPushThroughMsg
  cannotPushTravelMsg(0) cannotPushUpMsg cannotPushViaSelfMsg cannotPutBehindMsg cannotPutInMsg cannotPutInSelfMsg
  cannotPutMsg=cannotTakeMsg cannotPutOnMsg cannotPutUnderMsg cannotReachInMsg(2) cannotReachOutMsg(1) cannotReadMsg
  cannotRemoveMsg cannotScrewMsg cannotScrewWithMsg cannotScrewWithSelfMsg cannotSetMsg cannotSetToMsg cannotShowToMsg
  cannotShowToSelfMsg cannotSitOnMsg cannotSmellMsg cannotStandOnMsg cannotTakeFromSelfMsg cannotTakeMsg
  cannotTakeMyContainerMsg cannotTakeSelfMsg cannotTalkToMsg cannotTalkToSelfMsg cannotTasteMsg cannotThrowAtMsg
  cannotThrowAtSelfMsg cannotThrowMsg cannotThrowToMsg cannotThrowToSelfMsg cannotTurnMsg cannotTurnToMsg
  cannotTurnWithMsg cannotTurnWithSelfMsg cannotTypeOnMsg cannotUnfastenFromMsg cannotUnfastenFromSelfMsg
  cannotUnfastenMsg cannotUnlockWithMsg cannotUnlockWithSelfMsg cannotUnplugFromMsg cannotUnplugFromSelfMsg
  cannotUnplugMsg cannotUnscrewMsg cannotUnscrewWithMsg cannotUnscrewWithSelfMsg cannotWearMsg cannotWriteOnMsg
  cantMoveAwayFromSelfMsg cantSpecialActionMsg checkAttackMsg=nil checkFeelMsg=nil checkInsert(1) checkKissMsg=nil
  checkPushTravel(0) checkReach(1)- checkReachIn(1+) checkRemove(1) checkRoomToHold(0) checkSetting(1)- childLocType(1)
  circularlyInMsg collectiveGroups=nil combineDuplicateObjects=true commonContainingParent(1) commonInteriorParent(1)
  contType=Outside containerPath(1) containerPathBlock(3) contents=[] contentsListed=true
  contentsListedInExamine=contentsListed contentsListedInLook=contentsListed contentsListedInSearch=true
  contentsSublisted=contentsListed contentsVisibleFrom(1) curSetting='' currentInterlocutor=nil darkDesc(0) darkName
  decorationActions=[Examine,GoTo,GoNear] desc="" describeMovePushable(2) describePushTravel(1) directChildParent(1)
  directlyHeld directlyIn directlyWorn discover(0+) distinguishByContents=nil doPushTravel(1) dontNeedCleaningObjMsg
  dropItemsBehind=true dropItemsUnder=true dropLocation=self enclosing examineListed=isListed
  examineLister=descContentsLister examineStatus(0) examined=nil exitLocation=location extContents familiar=nil
  feelDesc=nil filterResolveList(3) findHidden(2) findHiddenDest findPlausibleKey(0+) firstContainerPathBlock(3)
  fitsLength(1) fluidName=theName forget(1) futileToAttackMsg futileToKissMsg=nil getBulkHiddenBehind getBulkHiddenIn
  getBulkHiddenUnder getBulkWithin(0) getCarriedBulk(0) getFacets=[] getLocationHistory(0) getOutToJump=true
  getOutermostRoom getPreviousLocation(0) getStatuslineExitsHeight(0) globalParamName=nil groupOrder=listOrder
  handleCommand(1) hasSeen(1) hearNothingMsg hiddenBehind=[] hiddenIn=[] hiddenUnder=[] hideFromAll(1) inDarkDesc=nil
  indirectLockableMsg informedAbout(1) informedNameTab=nil initSpecialDesc=nil initiallyKnowsAbout=nil intContents
  interiorDesc=desc interiorParent(0) inventoryListed=isListed isAttachable=nil isAttackable=nil isAudibleFrom(1)
  isBoardable=nil isBreakable=true isBurnable=nil isChild(2) isClean=nil isCleanable=true isClimbable=nil
  isCloseable=isOpenable isConsultable=nil isCuttable=nil isDecoration=nil isDetachable=nil isDiggable=nil
  isDirectChild(2) isDirectlyHeldBy(1) isDirectlyIn(1) isDirectlyWornBy(1) isDoffable=isWearable isDrinkable=nil
  isDroppable=true isEdible=nil isEnterable=nil isExtinguishable=true isFastenable=nil isFastened=nil isFeelable=true
  isFixed=isDecoration isFlippable=isSwitchable isFollowable=nil isHeldBy(1) isHidden=nil isIlluminated(0) isIn(1)
  isInitialPlayerChar=nil isInterior(1) isKissable=true isLightable=nil isListed isLit=nil isLocked isMoveable isOn=nil
  isOpen isOpenable=nil isOrIsIn(1) isOutside(1) isPlayerChar isPlugable=nil isPourable=nil isProminentNoise=true
  isProminentSmell=true isPullable=true isPushable=true isReadable isReadableFrom(1) isRemoveable=isTakeable
  isScrewable=nil isSettable=nil isSmellable=true isSmellableFrom(1) isSmellproof=true isSoundproof=nil isSwitchable=nil
  isTakeable isTasteable=true isThereALightSourceIn(1) isThrowable isTransparent=nil isTurnable=true isUnfastenable=nil
  isUnplugable=isPlugable isUnscrewable=isScrewable isVehicle=nil isVisibleFrom(1) isWearable=nil isWornBy(1)
  keyDoesntWorkMsg keyList=nil keyNotNeededMsg kissRank=80 known knownKeyList=nil knownProp=&familiar knowsAbout(1)
  lastSeenAt=nil length=nil lieOnScore=100 listContents(0+) listOrder=100 listRemoteContents(3) listSubcontentsOf(1+)
  listWith=nil listableContents listableContentsOf(1) listenDesc=nil litWithin(0) locType(0) location=nil
  locationHistory=nil locationHistoryLength=nil locationWhich(1) lockability lockedMsg lookAroundWithin(0) lookBehindMsg
  lookInMsg lookListed=isListed lookThroughMsg lookUnderMsg makeCleaned(1) makeFastened(1) makeLit(1) makeLocked(1)
  makeMovedTo(1) makeOn(1) makeOpen(1) makeSetting(1) makeWorn(1) markInventoryAsSeen=true matchPullOnly=nil
  matchPushOnly=nil maxBulkHiddenBehind=100 maxBulkHiddenIn=100 maxBulkHiddenUnder=100 maxItemsCarried=100000
  maxLength=length maxSingleBulk=bulkCapacity mentioned=nil moveHidden(2) moveInto(1) moveMLIntoAdd(1) moveMLOutOf(1)
  moveNoEffectMsg moved=nil movedTo=nil mustBeCleanedWith=nil myInventoryLister myLookBehindLister=lookInLister
  myLookInLister=lookInLister myLookUnderLister=lookInLister myOpeningContentsLister=openingContentsLister
  myThoughtManager=nil myWornLister=wornLister needsCleaning=nil noLongerTalkingToAnyoneMsg noNeedToCleanMsg
  nominalContents=nil nominalOwner(0) notFastenedMsg notHoldingMsg notImportantMsg notInMsg notLitMsg notLockableMsg
  notLockedMsg notMovedToMsg notSwitchableMsg notTalkingToAnyoneMsg notWornMsg noteSeen(0) notifyInsert(1)-
  notifyRemove(1)- notionalContents(0) objInPrep objIntoPrep okayCleanMsg okayGetOutOfMsg okayLockMsg' okayOpenMsg'
  okayPushIntoMsg okayPushOutOfMsg okaySetMsg okayUnlockMsg' openStatusReportable opened=nil outermostParent(0)
  outermostVisibleParent(0) ownedBy(1) owner=[] ownsContents paraBrksBtwnSubcontents partOfYouMsg
  pcListedInLook=contentsListedInLook postureDesc='' preAction(1)- preCondActor=[objAudible]
  preCondDobjAskAbout=[canTalkToObj] preCondDobjAskFor=[canTalkToObj] preCondDobjAttach=[touchObj]
  preCondDobjAttachTo=[touchObj] preCondDobjAttack=[touchObj] preCondDobjAttackWith=[touchObj]
  preCondDobjBoard=[touchObj,actorInStagingLocation] preCondDobjBreak=[touchObj] preCondDobjBurn=[touchObj]
  preCondDobjBurnWith=[touchObj] preCondDobjClean=[touchObj] preCondDobjCleanWith=[touchObj] preCondDobjClimb=[touchObj]
  preCondDobjClimbDown=[touchObj] preCondDobjClimbUp=[touchObj] preCondDobjClose=[touchObj]
  preCondDobjConsultAbout=[touchObj] preCondDobjCut=[touchObj] preCondDobjCutWith=[touchObj]
  preCondDobjDetach=[touchObj] preCondDobjDetachFrom=[touchObj] preCondDobjDig=[touchObj] preCondDobjDigWith=[touchObj]
  preCondDobjDrink=[touchObj] preCondDobjDrop=[touchObj,objNotWorn,objCarried] preCondDobjEat=[objHeld]
  preCondDobjEnter=[touchObj,containerOpen,actorInStagingLocation] preCondDobjEnterOn=[touchObj]
  preCondDobjExamine=[objVisible] preCondDobjExtinguish=[touchObj] preCondDobjFasten=[touchObj]
  preCondDobjFastenTo=[objHeld] preCondDobjFeel=[touchObj] preCondDobjFollow=[objVisible]
  preCondDobjGetOff=[actorOutOfSubNested] preCondDobjGetOutOf=[containerOpen,actorOutOfSubNested]
  preCondDobjGiveTo=[objHeld,objNotWorn] preCondDobjGiveToImplicit=[objHeld] preCondDobjGoAlong=[touchObj]
  preCondDobjGoThrough=[touchObj] preCondDobjJumpOff=[touchObj] preCondDobjJumpOver=[touchObj]
  preCondDobjKiss=[touchObj] preCondDobjLight=[touchObj] preCondDobjListenTo=[objAudible]
  preCondDobjLock=[objClosed,touchObj] preCondDobjLockWith=[objClosed,touchObj]
  preCondDobjLookBehind=[objVisible,touchObj] preCondDobjLookIn=[objVisible,containerInteriorVisible]
  preCondDobjLookThrough=[objVisible] preCondDobjLookUnder=[objVisible,touchObj] preCondDobjMove=[touchObj]
  preCondDobjMoveAwayFrom=[touchObj] preCondDobjMoveTo preCondDobjMoveWith=[touchObj] preCondDobjOpen
  preCondDobjPlugIn=[touchObj] preCondDobjPlugInto=[touchObj] preCondDobjPour=[touchObj] preCondDobjPourInto=[touchObj]
  preCondDobjPourOnto=[touchObj] preCondDobjPull=[touchObj] preCondDobjPush=[touchObj]
  preCondDobjPushTravelClimbDown=[touchObj] preCondDobjPushTravelClimbUp=[touchObj]
  preCondDobjPushTravelDir=[touchObj,travelPermitted] preCondDobjPushTravelEnter=[touchObj]
  preCondDobjPushTravelGetOutOf=[touchObj] preCondDobjPushTravelThrough=[touchObj]
  preCondDobjPutBehind=[objHeld,objNotWorn] preCondDobjPutIn=[objHeld,objNotWorn] preCondDobjPutOn=[objHeld,objNotWorn]
  preCondDobjPutUnder=[objHeld,objNotWorn] preCondDobjQueryAbout=[canTalkToObj] preCondDobjRead=[objVisible]
  preCondDobjSayTo=[canTalkToObj] preCondDobjScrew=[touchObj] preCondDobjScrewWith=[touchObj] preCondDobjSet=[touchObj]
  preCondDobjSetTo=[touchObj] preCondDobjShowTo preCondDobjShowToImplicit preCondDobjSmellSomething=[objSmellable]
  preCondDobjSwitchOff=[touchObj] preCondDobjSwitchOn=[touchObj] preCondDobjTake=[touchObj]
  preCondDobjTalkAbout=[canTalkToObj] preCondDobjTalkTo=[canTalkToObj] preCondDobjTaste=[touchObj]
  preCondDobjTellAbout=[canTalkToObj] preCondDobjThrow=[objHeld,objNotWorn] preCondDobjThrowAt=[objHeld,objNotWorn]
  preCondDobjThrowDir=[objHeld,objNotWorn] preCondDobjThrowTo=[objHeld,objNotWorn] preCondDobjTurn=[touchObj]
  preCondDobjTurnTo=[touchObj] preCondDobjTurnWith=[touchObj] preCondDobjTypeOn=[touchObj]
  preCondDobjTypeOnVague=[touchObj] preCondDobjUnfasten=[touchObj] preCondDobjUnfastenFrom=[touchObj]
  preCondDobjUnlock=[touchObj] preCondDobjUnlockWith=[touchObj] preCondDobjUnplug=[touchObj]
  preCondDobjUnplugFrom=[touchObj] preCondDobjUnscrew=[touchObj] preCondDobjUnscrewWith=[touchObj]
  preCondDobjWear=[objHeld] preCondDobjWriteOn=[touchObj] preCondIobjAttachTo=[touchObj] preCondIobjAttackWith=[objHeld]
  preCondIobjBurnWith=[objHeld] preCondIobjCleanWith=[objHeld] preCondIobjCutWith=[objHeld] preCondIobjDigWith=[objHeld]
  preCondIobjFastenTo=[touchObj] preCondIobjGiveTo=[touchObj] preCondIobjLockWith=[touchObj]
  preCondIobjMoveTo=[touchObj] preCondIobjMoveWith=[objHeld] preCondIobjPlugInto=[touchObj]
  preCondIobjPourInto=[touchObj] preCondIobjPourOnto=[touchObj]
  preCondIobjPushTravelClimbDown=[travelPermitted,touchObj] preCondIobjPushTravelClimbUp=[travelPermitted,touchObj]
  preCondIobjPushTravelEnter=[containerOpen] preCondIobjPushTravelGetOutOf=[touchObj]
  preCondIobjPushTravelThrough=[travelPermitted,touchObj] preCondIobjPutBehind=[touchObj]
  preCondIobjPutIn=[containerInteriorAccessible,touchObj] preCondIobjPutOn=[touchObj] preCondIobjPutUnder=[touchObj]
  preCondIobjScrewWith=[objHeld] preCondIobjShowTo=[touchObj] preCondIobjTakeFrom=[touchObj]
  preCondIobjThrowAt=[objVisible] preCondIobjThrowTo=[objVisible] preCondIobjTurnWith=[objHeld]
  preCondIobjUnfastenFrom=[touchObj] preCondIobjUnlockWith=[touchObj] preCondIobjUnplugFrom=[]
  preCondIobjUnscrewWith=[objHeld] preinitThing(0) pullNoEffectMsg pushNoEffectMsg pushTravelRevealItems(0)
  reachBlockedMsg(1) readDesc=nil recognizableInDark=nil remapActor=nil remapBehind=nil remapDobjBoard=remapOn
  remapDobjEnter=remapIn remapDobjGetOff=remapOn remapDobjGetOutOf=remapIn remapDobjLookBehind=remapBehind
  remapDobjLookIn=remapIn remapDobjLookUnder=remapUnder remapIn=nil remapIobjPourInto=remapIn remapIobjPourOnto=remapOn
  remapIobjPutBehind=remapBehind remapIobjPutIn=remapIn remapIobjPutOn=remapOn remapIobjPutUnder=remapUnder remapOn=nil
  remapProps=[&remapOn,&remapIn,&remapUnder,&remapBehind] remapUnder=nil remoteInitSpecialDesc(1) remoteObjInName(1)
  remoteSpecialDesc(1) removeFromContents(1+) revealOnMove(0) roomContentsLister=lookLister roomHeadline(1)
  roomSubContentsLister=lookContentsLister roomTitle=name sayDontKnowHowToGetThere(0) sayDontKnowHowToReach(0)
  sayFindHidden(2) sayPushTravel(1) scoreObject(4) searchListed=isListed seen=nil seenProp=&seen setHasSeen(1)
  setInformed(1+) setKnown(0) setKnowsAbout(1+) setSeen(0) shinesOut(0) shouldBeBroken=nil shouldNotBreakMsg
  shouldNotPourIntoMsg shouldNotPourOntoMsg showConnectedMiscContents(1)- showFirstConnectedSpecials(1)-
  showRemoteSpecialDesc(1) showSecondConnectedSpecials(1)- showSpecialDesc(0) showStatuslineExits(0) sightSize=medium
  sitOnScore=100 smellDesc=nil smellNothingMsg smellSize=medium soundSize=medium specialDesc=nil
  specialDescBeforeContents specialDescListWith=nil specialDescOrder=100 stagingLocation=exitLocation standOnScore=100
  stateDesc='' statusName(1) tasteDesc=nil throwFallsShortMsg tooDarkToSeeMsg tooFarAwayMsg(0) tooFarAwayToHearMsg
  tooFarAwayToReadMsg tooFarAwayToSeeDetailMsg tooFarAwayToSmellMsg totalBulkIn(1) traceContainerPath(4)
  trackRoomsOnly=true trackedLocation travelVia(1+) tryCheck(1) turnNoEffectMsg unmention(1) unmentionRemoteContents(0)-
  updateLocationHistory(1) useInitSpecialDesc useInteriorDesc=nil useKey_=nil useSpecialDesc=true verifyActor(0)
  verifyPushTravel(1) verobj=self viaMode='' visibleInDark=nil vocabLikelihood=0 withKeyMsg wornBy=nil wouldBeLitFor(1)
  Dobj.AskAbout/v Dobj.AskFor/v Dobj.Attach/av Dobj.AttachTo/v Dobj.Attack/crv Dobj.AttackWith/rv Dobj.Board/acrv
  Dobj.Break/v Dobj.Burn/v Dobj.BurnWith/v Dobj.Clean/arv Dobj.CleanWith/arv Dobj.Climb/v Dobj.ClimbDown/v
  Dobj.ClimbUp/v Dobj.Close/amrv Dobj.ConsultAbout/v Dobj.Cut/av Dobj.CutWith/v Dobj.Default/v Dobj.Detach/v
  Dobj.DetachFrom/v Dobj.Dig/av Dobj.DigWith/v Dobj.Doff/acrv Dobj.Drink/v Dobj.Drop/arv Dobj.Eat/arv Dobj.Enter/acrv
  Dobj.EnterOn/v Dobj.Examine/aCv Dobj.Extinguish/arv Dobj.Fasten/arv Dobj.FastenTo/v Dobj.Feel/acv Dobj.Flip/v
  Dobj.Follow/v Dobj.GetOff/arv Dobj.GetOutOf/arv Dobj.GiveTo/rv Dobj.GiveToImplicit/arv Dobj.GoAlong/v Dobj.GoNear/av
  Dobj.GoThrough/v Dobj.GoTo/av Dobj.JumpOff/arv Dobj.JumpOver/v Dobj.Kiss/acrv Dobj.LieIn/acpmrv Dobj.LieOn/acpmrv
  Dobj.Light/arv Dobj.ListenTo/a Dobj.Lock/acmrv Dobj.LockWith/mv Dobj.LookBehind/av Dobj.LookIn/acv Dobj.LookThrough/av
  Dobj.LookUnder/av Dobj.Move/Arv Dobj.MoveAwayFrom/arv Dobj.MoveTo/arv Dobj.MoveWith/Arv Dobj.Open/acmrv Dobj.PlugIn/v
  Dobj.PlugInto/v Dobj.Pour/v Dobj.PourInto/v Dobj.PourOnto/v Dobj.Pull/rv Dobj.Purloin/aCrv Dobj.Push/rv
  Dobj.PushTravelClimbDown/av Dobj.PushTravelClimbUp/av Dobj.PushTravelDir/c Dobj.PushTravelEnter/v
  Dobj.PushTravelGetOutOf/v Dobj.PushTravelThrough/av Dobj.PutBehind/Arv Dobj.PutIn/Arv Dobj.PutOn/Arv Dobj.PutUnder/Arv
  Dobj.QueryAbout/v Dobj.Read/av Dobj.Remove/v Dobj.SayTo/v Dobj.Screw/v Dobj.ScrewWith/v Dobj.Search/acpmrv Dobj.Set/v
  Dobj.SetTo/acrv Dobj.ShowTo/r Dobj.ShowToImplicit/arv Dobj.SitIn/acpmrv Dobj.SitOn/acpmrv Dobj.SmellSomething/av
  Dobj.SpecialAction/v Dobj.StandIn/acpmrv Dobj.StandOn/acpmrv Dobj.Strike/acpmrv Dobj.SwitchOff/arv Dobj.SwitchOn/arv
  Dobj.SwitchVague/arv Dobj.Take/acrv Dobj.TakeFrom/acpmrv Dobj.TalkAbout/v Dobj.TalkTo/v Dobj.Taste/av Dobj.TellAbout/v
  Dobj.Throw/arv Dobj.ThrowAt/Av Dobj.ThrowDir/arv Dobj.ThrowTo/v Dobj.Touch/acpmrv Dobj.Turn/rv Dobj.TurnTo/acrv
  Dobj.TurnWith/rv Dobj.TypeOn/v Dobj.TypeOnVague/av Dobj.Unfasten/v Dobj.UnfastenFrom/v Dobj.Unlock/acmrv
  Dobj.UnlockWith/mv Dobj.Unplug/v Dobj.UnplugFrom/v Dobj.Unscrew/v Dobj.UnscrewWith/v Dobj.Wear/arv Dobj.WriteOn/v
  Iobj.AttachTo/v Iobj.AttackWith/v Iobj.BurnWith/v Iobj.CleanWith/v Iobj.CutWith/v Iobj.Default/v Iobj.DetachFrom/v
  Iobj.DigWith/v Iobj.FastenTo/v Iobj.GiveTo/v Iobj.LockWith/v Iobj.MoveAwayFrom/v Iobj.MoveTo/v Iobj.MoveWith/v
  Iobj.PlugInto/v Iobj.PourInto/v Iobj.PourOnto/v Iobj.PushTravelClimbDown/cv Iobj.PushTravelClimbUp/cv
  Iobj.PushTravelEnter/acv Iobj.PushTravelGetOutOf/av Iobj.PushTravelThrough/cv Iobj.PutBehind/acv Iobj.PutIn/acv
  Iobj.PutOn/acv Iobj.PutUnder/acv Iobj.ScrewWith/v Iobj.ShowTo/v Iobj.TakeFrom/v Iobj.ThrowAt/arv Iobj.ThrowTo/v
  Iobj.TurnWith/v Iobj.UnfastenFrom/v Iobj.UnlockWith/v Iobj.UnplugFrom/v Iobj.UnscrewWith/v
object Think < IAction : baseActionClass=Think execAction(1) ruleBook=nil sayDefaultThought(0)
object ThinkAbout < TopicAction : againRepeatsParse=nil baseActionClass=ThinkAbout execAction(1) noThought unhides=true
class Thought < TopicEntry : handleResponse(0) includeInList=[&thoughtList]
class ThoughtManager < PreinitObject TopicDatabase : execute(0) getActor handleTopic(1) noThoughtMsg thinker=nil
  thoughtList=[]
object Through < ViaType
object Throw < TAction : actionDobjProp=&actionDobjThrow baseActionClass=Throw checkDobjProp=&checkDobjThrow getAll(2)
  preCondDobjProp=&preCondDobjThrow remapDobjProp=&remapDobjThrow reportDobjProp=&reportDobjThrow
  verDobjProp=&verifyDobjThrow
object ThrowAt < TIAction : actionDobjProp=&actionDobjThrowAt actionIobjProp=&actionIobjThrowAt baseActionClass=ThrowAt
  checkDobjProp=&checkDobjThrowAt checkIobjProp=&checkIobjThrowAt preCondDobjProp=&preCondDobjThrowAt
  preCondIobjProp=&preCondIobjThrowAt remapDobjProp=&remapDobjThrowAt remapIobjProp=&remapIobjThrowAt
  reportDobjProp=&reportDobjThrowAt reportIobjProp=&reportIobjThrowAt resolveIobjFirst=nil
  verDobjProp=&verifyDobjThrowAt verIobjProp=&verifyIobjThrowAt
object ThrowDir < TAction : actionDobjProp=&actionDobjThrowDir againRepeatsParse=nil baseActionClass=ThrowDir
  checkDobjProp=&checkDobjThrowDir direction=nil execAction(1) preCondDobjProp=&preCondDobjThrowDir
  remapDobjProp=&remapDobjThrowDir reportDobjProp=&reportDobjThrowDir verDobjProp=&verifyDobjThrowDir
object ThrowTo < TIAction : actionDobjProp=&actionDobjThrowTo actionIobjProp=&actionIobjThrowTo baseActionClass=ThrowTo
  checkDobjProp=&checkDobjThrowTo checkIobjProp=&checkIobjThrowTo preCondDobjProp=&preCondDobjThrowTo
  preCondIobjProp=&preCondIobjThrowTo remapDobjProp=&remapDobjThrowTo remapIobjProp=&remapIobjThrowTo
  reportDobjProp=&reportDobjThrowTo reportIobjProp=&reportIobjThrowTo resolveIobjFirst=nil
  verDobjProp=&verifyDobjThrowTo verIobjProp=&verifyIobjThrowTo
class Tip : desc=nil isShown=nil makeShown(0+) shouldShow showTip(0) showTipDesc(0)
object TipsOff < SystemAction : baseActionClass=TipsOff execAction(1)
object TipsOn < SystemAction : baseActionClass=TipsOn execAction(1)
object ToggleDisambigEnumeration < SystemAction : baseActionClass=ToggleDisambigEnumeration execAction(1)
class TopHintMenu < HintMenu PreinitObject : execute(0)
class Topic < Mentionable : construct(1) familiar=true getTopicText(0) known newlyCreated=nil setKnown(0)
class TopicAction < IAction : curTopic=nil exec(1)
class TopicDatabase : addTopic(1) getBestMatch(2)
class TopicEntry : active=isActive addTopic(1) factText(1+) getActor includeInList=[] informFact(1+) informNewFact(2+)
  initializeTopicEntry(0) interpret(2) isActive=true matchExactCase=nil matchObj=nil matchPattern=nil matchScore=100
  matchTopic(1) narrator=nil qualifiedDesc(4) revealFact(1+) revealNewFact(2+) scoreBoost=0 scoreBooster(0)
  topicMatched=nil topicResponse(0)
class TopicGroup : activated active addTopic(1) contents=[] convKeys=nil curiosityAroused getActor isActive=true
  nodeActive(0) scoreBoost=0 scoreBooster(0)
class TopicNounProduction < Production : npClass=TopicPhrase
class TopicPhrase < NounPhrase : matchNameScope(2) matchVocab(1) selectObjects(1)
class TopicTAction < TAction : curIobj=nil curTopic=nil execAction(1) resolvePronouns(0) topicIsGrammaticalIobj=true
  verify(2+)
object Topics < SystemAction : afterAction(0)- baseActionClass=Topics execAction(1)
object Touch < TAction : actionDobjProp=&actionDobjTouch againRepeatsParse=nil announceMultiAction=true
  baseActionClass=Touch checkDobjProp=&checkDobjTouch getAll(2) preCondDobjProp=&preCondDobjTouch
  remapDobjProp=&remapDobjTouch reportDobjProp=&reportDobjTouch verDobjProp=&verifyDobjTouch
class TouchTopic < MiscTopic : impliesGreeting=nil includeInList=[&miscTopics] isConversational=nil
  matchObj=touchTopicObj
object Travel < TravelAction : direction
class TravelAction < Action : baseActionClass=TravelAction canUndo=true checkActionPreconditions(0) direction=nil
  displayStrRet(5) doTravel(0) doTravelViaConn(1) doVisibleTravel(1) execAction(1) execCycle(1) execResolvedAction(0)
  getOutOfNested(1) noteRetval(5)- outOfNestedInstead(0) predefinedDirection=nil
class TravelBarrier : canTravelerPass(2) checkTravelBarrier(2) explainTravelBarrier(1+)-
class TravelConnector : PushTravelVia=PushTravelThrough afterTravelNotifications(1) beforeTravelNotifications(1)
  canTravelerPass(1) checkPushTravel(0) checkTravelBarriers(1) connectorApparent(0+) destination=nil execTravel(3)
  exitLocation(1)- explainTBParams=1 explainTravelBarrier(2)- getApparentDestination(1) getDepartingDirection(1)
  getDestination(1) getTraveler(1) hasBeenTraversedBy(1) isConnectorApparent isConnectorListed=isConnectorVisible
  isConnectorVisible(0) isDestinationKnown(0) isOpen=true nilBlocksTravel=true noteTraversal(1)
  preCondDobjGoThrough=[travelPermitted] preCondDobjTravelVia=[travelPermitted]
  preCondIobjPushTravelThrough=[travelPermitted] sayActorFollowing(2) sayDeparting(1) sayNoDestination(0)
  sayNotInStagingLocation(1) setTravelPosture(0) stagingLocations=nil suppressTravelDescForPushTravel=true
  transmitsLight=true travelBarriers=nil travelDesc(0) travelNotificationList=[] travelVia(1) traversalMsg(0) traversed
  traversedBy=[] Dobj.TravelVia/a Iobj.PushTravelThrough/cV
object TravelVia < TAction : actionDobjProp=&actionDobjTravelVia baseActionClass=TravelVia
  checkDobjProp=&checkDobjTravelVia preCondDobjProp=&preCondDobjTravelVia remapDobjProp=&remapDobjTravelVia
  reportDobjProp=&reportDobjTravelVia verDobjProp=&verifyDobjTravelVia
object Turn < TAction : actionDobjProp=&actionDobjTurn againRepeatsParse=nil baseActionClass=Turn
  checkDobjProp=&checkDobjTurn preCondDobjProp=&preCondDobjTurn remapDobjProp=&remapDobjTurn
  reportDobjProp=&reportDobjTurn verDobjProp=&verifyDobjTurn
object TurnTo < LiteralTAction : actionDobjProp=&actionDobjTurnTo baseActionClass=TurnTo checkDobjProp=&checkDobjTurnTo
  preCondDobjProp=&preCondDobjTurnTo remapDobjProp=&remapDobjTurnTo reportDobjProp=&reportDobjTurnTo
  verDobjProp=&verifyDobjTurnTo
object TurnWith < TIAction : actionDobjProp=&actionDobjTurnWith actionIobjProp=&actionIobjTurnWith againRepeatsParse=nil
  baseActionClass=TurnWith checkDobjProp=&checkDobjTurnWith checkIobjProp=&checkIobjTurnWith
  preCondDobjProp=&preCondDobjTurnWith preCondIobjProp=&preCondIobjTurnWith remapDobjProp=&remapDobjTurnWith
  remapIobjProp=&remapIobjTurnWith reportDobjProp=&reportDobjTurnWith reportIobjProp=&reportIobjTurnWith
  resolveIobjFirst=nil verDobjProp=&verifyDobjTurnWith verIobjProp=&verifyIobjTurnWith
object Type < LiteralAction : againRepeatsParse=nil baseActionClass=Type execAction(1)
object TypeOn < LiteralTAction : actionDobjProp=&actionDobjTypeOn againRepeatsParse=nil baseActionClass=TypeOn
  checkDobjProp=&checkDobjTypeOn doActionOnce(0) preCondDobjProp=&preCondDobjTypeOn remapDobjProp=&remapDobjTypeOn
  reportDobjProp=&reportDobjTypeOn verDobjProp=&verifyDobjTypeOn
object TypeOnVague < TAction : actionDobjProp=&actionDobjTypeOnVague baseActionClass=TypeOnVague
  checkDobjProp=&checkDobjTypeOnVague preCondDobjProp=&preCondDobjTypeOnVague remapDobjProp=&remapDobjTypeOnVague
  reportDobjProp=&reportDobjTypeOnVague verDobjProp=&verifyDobjTypeOnVague
object TypeVague < IAction : baseActionClass=TypeVague execAction(1)
object Under < ExtLocType : listOrder=30
class Underside < Thing : contType=Under
object Undo < SystemAction : baseActionClass=Undo execAction(1)
object Unfasten < TAction : actionDobjProp=&actionDobjUnfasten baseActionClass=Unfasten checkDobjProp=&checkDobjUnfasten
  preCondDobjProp=&preCondDobjUnfasten remapDobjProp=&remapDobjUnfasten reportDobjProp=&reportDobjUnfasten
  verDobjProp=&verifyDobjUnfasten
object UnfastenFrom < TIAction : actionDobjProp=&actionDobjUnfastenFrom actionIobjProp=&actionIobjUnfastenFrom
  baseActionClass=UnfastenFrom checkDobjProp=&checkDobjUnfastenFrom checkIobjProp=&checkIobjUnfastenFrom
  preCondDobjProp=&preCondDobjUnfastenFrom preCondIobjProp=&preCondIobjUnfastenFrom remapDobjProp=&remapDobjUnfastenFrom
  remapIobjProp=&remapIobjUnfastenFrom reportDobjProp=&reportDobjUnfastenFrom reportIobjProp=&reportIobjUnfastenFrom
  verDobjProp=&verifyDobjUnfastenFrom verIobjProp=&verifyIobjUnfastenFrom
class UnknownWordError < ParseError : badWord=nil construct(1) display(0)
class UnlistedProxyConnector < TravelConnector : afterTravelNotifications(1)- beforeTravelNotifications(1)- construct(1)
  getApparentDestination(1) getDestination(1) isConnectorListed=nil isConnectorVisible=true
  preCondDobjGoThrough=[travelPermitted] proxyForConnector(1) proxyForProp travelVia(1) Dobj.GoThrough/a
class UnlistedTravelConnector < TravelConnector : isConnectorListed=nil
object Unlock < TAction : actionDobjProp=&actionDobjUnlock baseActionClass=Unlock checkDobjProp=&checkDobjUnlock
  preCondDobjProp=&preCondDobjUnlock remapDobjProp=&remapDobjUnlock reportDobjProp=&reportDobjUnlock
  verDobjProp=&verifyDobjUnlock
object UnlockWith < TIAction : actionDobjProp=&actionDobjUnlockWith actionIobjProp=&actionIobjUnlockWith
  baseActionClass=UnlockWith checkDobjProp=&checkDobjUnlockWith checkIobjProp=&checkIobjUnlockWith
  preCondDobjProp=&preCondDobjUnlockWith preCondIobjProp=&preCondIobjUnlockWith remapDobjProp=&remapDobjUnlockWith
  remapIobjProp=&remapIobjUnlockWith reportDobjProp=&reportDobjUnlockWith reportIobjProp=&reportIobjUnlockWith
  resolveIobjFirst=nil verDobjProp=&verifyDobjUnlockWith verIobjProp=&verifyIobjUnlockWith
class UnmatchedActorError < ResolutionError : display(0)
class UnmatchedNounError < ActorResolutionError : display(0)
object Unplug < TAction : actionDobjProp=&actionDobjUnplug baseActionClass=Unplug checkDobjProp=&checkDobjUnplug
  preCondDobjProp=&preCondDobjUnplug remapDobjProp=&remapDobjUnplug reportDobjProp=&reportDobjUnplug
  verDobjProp=&verifyDobjUnplug
object UnplugFrom < TIAction : actionDobjProp=&actionDobjUnplugFrom actionIobjProp=&actionIobjUnplugFrom
  baseActionClass=UnplugFrom checkDobjProp=&checkDobjUnplugFrom checkIobjProp=&checkIobjUnplugFrom
  preCondDobjProp=&preCondDobjUnplugFrom preCondIobjProp=&preCondIobjUnplugFrom remapDobjProp=&remapDobjUnplugFrom
  remapIobjProp=&remapIobjUnplugFrom reportDobjProp=&reportDobjUnplugFrom reportIobjProp=&reportIobjUnplugFrom
  verDobjProp=&verifyDobjUnplugFrom verIobjProp=&verifyIobjUnplugFrom
object Unqualified < Determiner
object Unscrew < TAction : actionDobjProp=&actionDobjUnscrew baseActionClass=Unscrew checkDobjProp=&checkDobjUnscrew
  preCondDobjProp=&preCondDobjUnscrew remapDobjProp=&remapDobjUnscrew reportDobjProp=&reportDobjUnscrew
  verDobjProp=&verifyDobjUnscrew
object UnscrewWith < TIAction : actionDobjProp=&actionDobjUnscrewWith actionIobjProp=&actionIobjUnscrewWith
  baseActionClass=UnscrewWith checkDobjProp=&checkDobjUnscrewWith checkIobjProp=&checkIobjUnscrewWith
  preCondDobjProp=&preCondDobjUnscrewWith preCondIobjProp=&preCondIobjUnscrewWith remapDobjProp=&remapDobjUnscrewWith
  remapIobjProp=&remapIobjUnscrewWith reportDobjProp=&reportDobjUnscrewWith reportIobjProp=&reportIobjUnscrewWith
  resolveIobjFirst=nil verDobjProp=&verifyDobjUnscrewWith verIobjProp=&verifyIobjUnscrewWith
class Unthing < Decoration : checkReach(1) decorationActions=[] filterResolveList(3) handleCommand(1) hideFromAll(1)
  notHereMsg=notImportantMsg notImportantMsg preinitThing(0) unObject=nil vocabLikelihood Dobj.Default/v Iobj.Default/v
object Up < ViaType
object Us < Pronoun : resolve(0)
object VagueTravel < IAction : baseActionClass=VagueTravel execAction(1)
class VarDest : calcDest(0)- currentDest=nil destination(0) lastTurn=0
modify Vector : clear(0) find(1) getTop(0) groupSort(1) isEmpty(0) pop(0) push(1) shift(0) shuffle(0) unshift(1)
class VerbProduction < Production : answerMissing(2)- build(2) isActive=true priority=50 visitProd(3)
class VerbTense : name=nil
object Verbose < SystemAction : baseActionClass=Verbose execAction(1)
class VerifyResult : allowAction=true allowImplicit=true construct(4+) errMsg='' myObj=nil resultRank=0
object Version < SystemAction : baseActionClass=Version execAction(1)
class ViaType : prep=''
class VocabWord : construct(2) posFlags=0 strengthFlags=0 wordStr=nil
object Wait < IAction : baseActionClass=Wait execAction(1)
object Wear < TAction : actionDobjProp=&actionDobjWear baseActionClass=Wear checkDobjProp=&checkDobjWear
  preCondDobjProp=&preCondDobjWear remapDobjProp=&remapDobjWear reportDobjProp=&reportDobjWear
  verDobjProp=&verifyDobjWear
class Wearable < Thing : isWearable=true
class WebBannerWin < OutputStreamWindow : createOutputStreamObj(0) flushBanner(0) init(0) setSize(3)- sizeToContents(0)-
  writeToBanner(1)
class WebWinOutputStream < OutputStream : construct(1) execute(0)- win_=nil writeFromStream(1)
object World < PreinitObject : buildUniversalScope(0) execute(0) scope(0) scope_=nil universalScope=nil
object Worn < ExtLocType
object Write < LiteralAction : againRepeatsParse=nil baseActionClass=Write execAction(1)
object WriteOn < LiteralTAction : actionDobjProp=&actionDobjWriteOn againRepeatsParse=nil baseActionClass=WriteOn
  checkDobjProp=&checkDobjWriteOn doActionOnce(0) preCondDobjProp=&preCondDobjWriteOn remapDobjProp=&remapDobjWriteOn
  reportDobjProp=&reportDobjWriteOn verDobjProp=&verifyDobjWriteOn
object WriteVague < IAction : baseActionClass=WriteVague execAction(1)
object Yall < Pronoun : person=2 resolve(0)
object Yell < IAction : baseActionClass=Yell execAction(1)
class YesNoQuestion < GramQuestion : construct(1) priority=true
class YesNoTopic < MiscTopic : includeInList=[&miscTopics] matchObj=[yesTopicObj,noTopicObj] name
class YesOrNoProduction < Production : build(2)
class YesTopic < MiscTopic : includeInList=[&miscTopics] matchObj=yesTopicObj name
object You < Pronoun : person=2 resolve(0)
object Yourself < ReflexivePronoun : pronoun=You
object Yourselves < ReflexivePronoun : pronoun=Yall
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
object bannerInit < InitObject : execute(0)
object bannerTracker < PostRestoreObject PostUndoObject : activeBanners_ addBanner(4) execute(0) removeBanner(1)
  restoreDisplayState(1) skipDescendants(1)
object bannerUITracker : activeBanners_ addBanner(9) getTracker(1) orderMatches(3) removeBanner(1) skipDescendants(1)
object browserGlobals : httpServer=nil logFile=nil logFileType=nil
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
  patAggressive patIsCont1Tag patIsCont2Tag patIsFormatTag patIsHTMLTag patIsPossTag
object default1Doer < Doer : cmd'
object default2Doer < Doer : cmd'
object default3Doer < Doer : cmd'
object default4Doer < Doer : cmd'
object defaultGround < Floor
object descContentsLister < ItemLister : contentsListedProp=&contentsListedInExamine listed(1)
object dictionaryPlaceholder
object disambigNameDistinguisher < Distinguisher : equal(2) sortOrder
object displayProbe : displayed=nil
object doerPreinit < PreinitObject : execute(0) expandNounLists(5)
object doubleTypographicalQuoteTag < StyleTag : closeText' openText'
object downDir < Direction : arrivalName departureName dirProp=&down name opposite=upDir sortingOrder=2000
object dummy_ < Thing : noteName(1)-
object eastDir < CompassDirection : arrivalName departureName dirProp=&east name opposite=westDir sortingOrder=1100
object emumTabInitializer < PreinitObject : execute(0)
object endConvActor
object endConvBoredom
object endConvBye
object endConvLeave
object enumSuggestionsPreparser < StringPreParser : doParsing(2)
object eventManager : addEvent(1) curEvent_=nil eventList executeList(1) executePrompt(0) executeTurn(0)
  removeCurrentEvent(0) removeEvent(1) removeMatchingEvents(2) schedulableList=[]
object everything : lst(0)
object exitLister < PreinitObject : cannotGoShowExits(2) enableHyperlinks=true enableReminder=true
  enableReminderAlways=nil execute(0) exitsOnOffCommand(2) exitsOnOffExplained=nil getRoomDescLister(0)
  getStatuslineExitsHeight(0) isReminderEnabled(0) lookAroundShowExits(3) roomDescVerbose=nil showDQSExits=true
  showExits(1) showExitsCommand(0) showExitsFrom(2) showExitsWithLister(4) showSQSExits=nil showStatuslineExits(0)
object exitsMode : inRoomDesc=nil inStatusLine=true settingDesc(0) settingFromText(1) settingID' settingToText(0)
object expHelloTopicObj
object explicitExitLister < ExitLister : showDestNames=true showListEmpty(2) showListItem(4) showListPrefixWide(3)
  showListSeparator(3) showListSuffixWide(3)
object extraHintManager < PreinitObject : activate(0) activated addToContents(1) cmdStr(1) contents=[] daemonID=nil
  deactivate(0) execute(0) explainExtraHints(0) extraHintsExist(0) hintDaemon(0) removeFromContents(1)
object extraHintStyleTag < StyleTag
object factManager < PreinitObject : addFact(1) execute(0) factTab=nil getFact(1) getFactDesc(1) getPcComment(2)
  getQualifiedFactDesc(4) setPcComment(2)
object failVerifyObj < Thing : inaccessibleMsg Aobj.Default/v Dobj.Default/v Iobj.Default/v
object finishOptionAmusing < FinishOption : listOrder=60
object finishOptionCredits < FinishOption : doOption(0) listOrder=50
object finishOptionFullScore < FinishOption : doOption(0) listOrder=30 showScoreInFinish=true
object finishOptionQuit < FinishOption : doOption(0) listOrder=100
object finishOptionRestart < FinishOption : doOption(0) listOrder=10
object finishOptionRestore < FinishOption : doOption(0) listOrder=90
object finishOptionScore < FinishOption : doOption(0)- listOrder=40 listed=nil showScoreInFinish=true
object finishOptionUndo < FinishOption : doOption(0) listOrder=20
object firstPersonObj < Thing : globalParamName' name person=1
object foreDir < ShipboardDirection : arrivalName departureName dirProp=&fore name opposite=aftDir sortingOrder=4200
object ftDeath < FinishType : finishMsg
object ftFailure < FinishType : finishMsg
object ftGameOver < FinishType : finishMsg
object ftVictory < FinishType : finishMsg
object fullScoreLister < Lister : listed(1) showList(3) showListPrefix(3)
object gameHintStatus : hintWarning=nil
object helloTopicObj
object hintManager < PreinitObject : disableHints(0) execute(0) showHintWarning(0) showHints(0) topHintMenuObj=nil
object hitTopicObj
object hyperlinkStyleTag < HtmlStyleTag
object impHelloTopicObj
object inDir < Direction : arrivalName departureName dirProp=&in name opposite=outDir sortingOrder=3000
object inputManager < PostRestoreObject : cancelInputInProgress(1) execute(0) getEvent(0+) getEventOrKey(2)
  getInputDialog(5) getInputFile(4) getInputLine(0+) getInputLineExt(1) getKey(0+) inProgressDefObj=nil inputBegin(1)
  inputEventBegin(1) inputEventEnd(0) inputEventInProgress=nil inputLineBegin(1) inputLineEnd(0) inputLineInProgress=nil
  noInputTimeout=nil pauseForMore(0)
object inputlineStyleTag < HtmlStyleTag : htmlCloseText' htmlOpenText' plainCloseText='' plainOpenText=''
object inventoryLister < ItemLister : listed(1)
object inventoryTallLister < ItemLister : contentsListedProp=&contentsListed indentLevel=1 listName(1) listRecursively
  listed(1) maxIndentLevel=5 showContentsTall(2+) showList(2+) showListEmpty(1) showListPrefix(3) showListSuffix(3)-
object kissTopicObj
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
object mainOutputStream < OutputStream : curTranscript=nil myInputManager=inputManager writeFromStream(1)
object mainParagraphManager < ParagraphManager
object menuOutputStream < OutputStream : buf_=nil captureOutput(1) execute(0) writeFromStream(1)
object menuParagraphManager < ParagraphManager
object menuSysEventPage < WebResource : processRequest(2) vpath'
object messageDummyCommand : actor
object moduleAdv3Lite < ModuleID : byline' htmlByline listingOrder=50 name' version'
object multiLocInitiator < PreinitObject : execBeforeMe=[regionPreinit] execute(0)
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
object ownerDistinguisher < Distinguisher : appliesTo(1) equal(2) sortOrder=400
object parserStyleTag < StyleTag : closeText='' openText=''
object pcRouteFinder < Pathfinder : findDestinations(1)
object plugAttachableLister < simpleAttachmentLister
object pluralDummy_ < Thing : noteName(1)-
object portDir < ShipboardDirection : arrivalName departureName dirProp=&port name opposite=starboardDir
  sortingOrder=4000
object quoteFilter < OutputFilter InitObject : execute(0) filterText(2) quoteCheck(0) quoteCount=0 quotePat
  showWarnings=true
object regionPreinit < PreinitObject : execute(0)
object remapCmdDicts < PreinitObject : addHashMap(2) execute(0) processCmd(2) remapTbl=nil
object remapCmdTokenizer < Tokenizer : rules_ tokCvtStripSingle(3) tokDoEmptyString(3)
object remoteRoomContentsLister < ItemLister : contentsListedProp=&contentsListedInLook listed(1) showListPrefix(3)
  showListSuffix(3)
object remoteSubContentsLister < ItemLister : contentsListedProp=&contentsListedInLook listed(1) showListPrefix(3)
  showListSuffix(3)
object restoreOptionRestoreAnother < finishOptionRestore
object restoreOptionStartOver < finishOptionRestart
object reverseAttachableDoer < Doer : execAction(1)
object roomcontentsStyleTag < StyleTag
object roomdescStyleTag < StyleTag
object roomnameStyleTag < StyleTag
object roomparaStyleTag < StyleTag
object routeFinder < Pathfinder : excludeLockedDoors=true findDestinations(1)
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
object symTab < PreinitObject : ctab execute(0) symbolToVal(1)
object testInit < InitObject : execute(0) testRestart=true
object thingPreinit < PreinitObject : execBeforeMe execute(0)
object tipMode : isOn=true
object tipStyleTag < StyleTag : closeText' openText'
object topMenuBanner < BannerWindow
object touchObj < PreCondition : checkPreCondition(2) preCondOrder=80 verifyPreCondition(1)
object touchTopicObj
object travelPermitted < PreCondition : checkPreCondition(2) preCondOrder=50
object typographicalOutputFilter < OutputFilter : abbrevPat abbreviations' eosPattern filterText(2) isActive=true
  sentenceSpacer'
object undoTip < Tip : desc(0)
object unknownDest_ < Room
object upDir < Direction : arrivalName departureName dirProp=&up name opposite=downDir sortingOrder=2100
object varDest_ < Room
object westDir < CompassDirection : arrivalName departureName dirProp=&west name opposite=eastDir sortingOrder=1300
object wornLister < ItemLister : listed(1)
object yesTopicObj : familiar=true
grammar predicate Assert AssertMsg AssertMsgClear AssertPlayerHasItem AssertPlayerInRoom AssertPlayerLacksItem
  AssertPlayerRoomHasItem AssertPlayerRoomLacksItem Debug DebugI FactInfo GListTests GTest ListFacts TestAll
grammar remapCmdGrammar concat grp lit or tail
function _nestedAction(3+) _replaceAction(2+) _tryImplicitAction(1+) aHref(1+) aHrefAlt(3+) aHrefFmt(2+) addToScore(2)
  aioClearScreen(0) aioInputDialog(5) aioInputEvent(1) aioInputFile(4) aioInputLineCancel(1) aioInputLineTimeout(1)
  aioLogInputEvent(1) aioMorePrompt(0) aioSay(1) aioSetLogFile(1+) askChooseObject(3) askMissingObject(2+) bmsg(1+)
  buildMessage(2+) byRoomFunc(1) checkHtmlMode(0) cls(0) debugMessage(4) decimalStr(1+) dmsg(1+) evtCharForScript(1)
  execNestedAction(3+) extraReport(1+) failedRestoreOptions(0) findMatchingTopic(1+) findPlayerChar(0) finishGame(1)
  finishGameMsg(2) getPlayerChar(0) htmlSay(1) initDisplay(0) initUI(0) isEmptyStr(1) isListSubset(2)
  isValidIdentifierName(1) main(1) mainCommandLoop(0) mainCommon(1+) mainRestore(2) makeMentioned(1) matchCase(2)
  matchToken(3) mentionsAll(1) message(2+) nestedAction(1+) nestedActorAction(2+) nilToList(1) noHalt(0) nonTravel(2)
  notePronounAntecedent(0+) oSay(1) objOfKind(2) overrides(3) partitionList(2) prepareNestedAction(3) processOptions(1)
  putAllScope(2) readCommandLine(0) readingEventScript(0) readingScript(0) redescFact(2) remapCmdGrammarConcat(2)
  remapCmdGrammarOr(2) replaceAction(1+) replaceActorAction(2+) runGame(1) say(1) sayNoExitLister(0) sayNotTalking(0)
  senseSay(2+) setPlayer(1+) showPreformatted(1) showRoomList(3) statusHTML(1) str(1+) symToVal(1) terminateUI(0)
  tryImplicitAction(1+) tryImplicitActorAction(2+) tryInt(1) tryNum(1) typography(1) valToList(1) valToSym(1)
  withQuotes(1) withTense(2)
property accMatch accReply actionDobjBreak actionDobjBurn actionDobjBurnWith actionDobjCutWith actionDobjDigWith
  actionDobjDoNothing actionDobjDrink actionDobjEnterOn actionDobjExamineOrGoTo actionDobjGiveTo actionDobjJumpOver
  actionDobjLockWith actionDobjPour actionDobjPourInto actionDobjPourOnto actionDobjPushTravelDir
  actionDobjPushTravelEnter actionDobjPushTravelGetOutOf actionDobjRemove actionDobjScrew actionDobjScrewWith
  actionDobjShowTo actionDobjSpecialAction actionDobjTellTo actionDobjThrowTo actionDobjTurnWith actionDobjTypeOn
  actionDobjUnlockWith actionDobjUnscrew actionDobjUnscrewWith actionDobjWriteOn actionIobjAttachTo actionIobjAttackWith
  actionIobjBurnWith actionIobjCleanWith actionIobjCutWith actionIobjDetachFrom actionIobjDigWith actionIobjDoNothing
  actionIobjMoveAwayFrom actionIobjMoveTo actionIobjMoveWith actionIobjPlugInto actionIobjPourInto actionIobjPourOnto
  actionIobjPushTravelClimbDown actionIobjPushTravelClimbUp actionIobjPushTravelThrough actionIobjScrewWith
  actionIobjTakeFrom actionIobjTurnWith actionIobjUnplugFrom actionIobjUnscrewWith allowAttack allowDetach allowKiss
  allowPushTravel allowRealTime and_ announceMultAction answer apost_ appliesto article_ behindPrep brief_
  buildImplicitActionAnnouncement buildOrigText buildRoomList canGoThrougMe cancelInputLine checkDobjAskAbout
  checkDobjAskFor checkDobjAttach checkDobjAttachTo checkDobjBreak checkDobjBurn checkDobjBurnWith checkDobjClean
  checkDobjCleanWith checkDobjClimb checkDobjClose checkDobjConsultAbout checkDobjCut checkDobjCutWith checkDobjDetach
  checkDobjDetachFrom checkDobjDig checkDobjDigWith checkDobjDoNothing checkDobjDrink checkDobjDrop checkDobjEat
  checkDobjEnterOn checkDobjExamineOrGoTo checkDobjFasten checkDobjGetOff checkDobjGetOutOf checkDobjGiveTo
  checkDobjGiveToImplicit checkDobjGoNear checkDobjGoTo checkDobjJumpOff checkDobjJumpOver checkDobjLockWith
  checkDobjLookBehind checkDobjLookThrough checkDobjLookUnder checkDobjMove checkDobjMoveAwayFrom checkDobjMoveTo
  checkDobjMoveWith checkDobjPlugIn checkDobjPlugInto checkDobjPour checkDobjPourInto checkDobjPourOnto checkDobjPull
  checkDobjPush checkDobjPushTravelClimbDown checkDobjPushTravelClimbUp checkDobjPushTravelEnter
  checkDobjPushTravelGetOutOf checkDobjPushTravelThrough checkDobjPutBehind checkDobjPutIn checkDobjPutOn
  checkDobjPutUnder checkDobjQueryAbout checkDobjRead checkDobjRemove checkDobjSayTo checkDobjScrew checkDobjScrewWith
  checkDobjSet checkDobjShowTo checkDobjShowToImplicit checkDobjSpecialAction checkDobjSwitchOff checkDobjSwitchOn
  checkDobjSwitchVague checkDobjTalkAbout checkDobjTalkTo checkDobjTaste checkDobjTellAbout checkDobjTellTo
  checkDobjThrow checkDobjThrowAt checkDobjThrowDir checkDobjThrowTo checkDobjTravelVia checkDobjTurn checkDobjTurnWith
  checkDobjTypeOn checkDobjTypeOnVague checkDobjUnlockWith checkDobjUnplug checkDobjUnplugFrom checkDobjUnscrew
  checkDobjUnscrewWith checkDobjWear checkDobjWriteOn checkIobjAttackWith checkIobjBurnWith checkIobjCleanWith
  checkIobjCutWith checkIobjDetachFrom checkIobjDigWith checkIobjDoNothing checkIobjGiveTo checkIobjMoveAwayFrom
  checkIobjMoveTo checkIobjMoveWith checkIobjPourInto checkIobjPourOnto checkIobjPushTravelGetOutOf checkIobjScrewWith
  checkIobjShowTo checkIobjTakeFrom checkIobjThrowAt checkIobjThrowTo checkIobjTurnWith checkIobjUnplugFrom
  checkIobjUnscrewWith childDesc childPara cleanWithObjNeededMsg climb cmd2_ cmd_ colour_ commandFullScore
  commandInterruptionPrefix commandLookAround commandResultsEmpty commandResultsPrefix commandResultsSeparator
  commandResultsSuffix compile complexResultsSeparator conj_ connectUI constructFirst constructStatic cont_ convstayMsg
  createFrame curAobj curMenu curVerifyResults currentExitsSettings defaultMood defaultSayReponse defaultStance
  destinationName determine dictComp dir dirMatch dirMatch2 directlyBehind directlyOn directlyOutside directlyUnder
  distinguishedName doScenes dobjMatch dobjReply doneList dontChainNotifications dp_ enterSubMenu enumTab eval except_
  exitListPrefix exitsOnOffOkay explainExitsOnOff fast_ findHiddenBehind findHiddenIn findHiddenUnder finishDeathMsg
  finishFailureMsg finishGameOverMsg finishVictoryMsg flushWin fname_ follow formatXML getDobj getEnum getInputEvent
  getIobj getKeysXML getNextTopicXML getRecordingPrompt getReplayPrompt getRestorePrompt getSavePrompt
  getScriptingPrompt getStringText getTopicXML getXML giveReport grammarAlts groupSufffix hinkDesc hun_ inPrep
  initializeDirectionClass inputFileScriptWarning inputFileScriptWarningButtons inputScriptFailed
  inputScriptFailedException internalResultsSeparator intoPrep intraCommandSeparator invalidFinishOption iobjMatch
  iobjReply isBehind isClimbDownable isClimbUpable isDirectlyBehind isDirectlyOn isDirectlyOutside isDirectlyUnder
  isEnterOnable isGenderNeutral isGoThroughable isJumpOffable isJumpOverable isLookBehindable isLookThroughable
  isLookUnderable isPrepositionalPhrasing isSetToable isThirdPersonSingular isTurnToable isTypeOnable isUnder
  isWebTempFile isWriteOnable itReflexive jump launcherGameID launcherUsername lexicalParent listExits listInside
  listStatusExits locn1 locn2 lookDesc look_ lstval matchPronoun mentionFullScore menuInstructions menuKeyList
  menuNextChapter menuSysState menuTopicProgress mil_ misc_ missingRole missingRoleProd mmVerify nnounceMultiAction
  nodeContinuationMsg nolist nonstop_ normal_ notHoldingKeyMsg notImportantMsgLst noteMainRestore noteWithScript
  noteWithoutScript noun_ np1_ np2_ np_ num_ numval nxt_ objInName objOutOfName off_ oldTense onPrep on_ oops_ ord_
  ordinalVal ordval origVocab period_ placeName pluralTokens poss_ pp2_ pp3_ pp_ preCondAobjDefault preCondAobjProp
  preCondDobjDefault preCondDobjDoNothing preCondDobjDoff preCondDobjExamineOrGoTo preCondDobjGoNear preCondDobjGoTo
  preCondDobjPurloin preCondDobjRemove preCondDobjSpecialAction preCondDobjSwitchVague preCondDobjTellTo
  preCondIobjDefault preCondIobjDetachFrom preCondIobjDoNothing preCondIobjMoveAwayFrom prep_ processRealTimeEvents
  propNotDefined quant_ quiet_ recordOffIgnored recordOffOkay recordingCanceled recordingFailed recordingFailedException
  recordingOkay remap remapAction remapAobjProp remapDobjAskAbout remapDobjAskFor remapDobjAttach remapDobjAttachTo
  remapDobjAttack remapDobjBreak remapDobjBurn remapDobjBurnWith remapDobjClean remapDobjCleanWith remapDobjClimb
  remapDobjConsultAbout remapDobjCut remapDobjCutWith remapDobjDetach remapDobjDetachFrom remapDobjDig remapDobjDigWith
  remapDobjDoNothing remapDobjDoff remapDobjDrink remapDobjDrop remapDobjEat remapDobjEnterOn remapDobjExamine
  remapDobjExamineOrGoTo remapDobjFasten remapDobjFeel remapDobjGiveTo remapDobjGiveToImplicit remapDobjGoNear
  remapDobjGoTo remapDobjJumpOff remapDobjJumpOver remapDobjKiss remapDobjLookThrough remapDobjMove
  remapDobjMoveAwayFrom remapDobjMoveTo remapDobjMoveWith remapDobjPlugIn remapDobjPlugInto remapDobjPour
  remapDobjPourInto remapDobjPourOnto remapDobjPull remapDobjPurloin remapDobjPush remapDobjPushTravelClimbDown
  remapDobjPushTravelClimbUp remapDobjPushTravelDir remapDobjPushTravelEnter remapDobjPushTravelGetOutOf
  remapDobjPushTravelThrough remapDobjPutBehind remapDobjPutIn remapDobjPutOn remapDobjPutUnder remapDobjQueryAbout
  remapDobjRead remapDobjRemove remapDobjSayTo remapDobjScrew remapDobjScrewWith remapDobjSet remapDobjSetTo
  remapDobjShowTo remapDobjShowToImplicit remapDobjSpecialAction remapDobjSwitchOff remapDobjSwitchOn
  remapDobjSwitchVague remapDobjTake remapDobjTalkAbout remapDobjTalkTo remapDobjTaste remapDobjTellAbout
  remapDobjTellTo remapDobjThrow remapDobjThrowAt remapDobjThrowDir remapDobjThrowTo remapDobjTravelVia remapDobjTurn
  remapDobjTurnWith remapDobjTypeOn remapDobjTypeOnVague remapDobjUnplug remapDobjUnplugFrom remapDobjUnscrew
  remapDobjUnscrewWith remapDobjWear remapDobjWriteOn remapIobjAttachTo remapIobjAttackWith remapIobjBurnWith
  remapIobjCleanWith remapIobjCutWith remapIobjDetachFrom remapIobjDigWith remapIobjDoNothing remapIobjGiveTo
  remapIobjLockWith remapIobjMoveAwayFrom remapIobjMoveTo remapIobjMoveWith remapIobjPlugInto
  remapIobjPushTravelClimbDown remapIobjPushTravelClimbUp remapIobjPushTravelEnter remapIobjPushTravelGetOutOf
  remapIobjPushTravelThrough remapIobjScrewWith remapIobjShowTo remapIobjTakeFrom remapIobjThrowAt remapIobjThrowTo
  remapIobjTurnWith remapIobjUnlockWith remapIobjUnplugFrom remapIobjUnscrewWith remoteListenDesc remoteSmellDesc
  replayCanceled reportDobjAskAbout reportDobjAskFor reportDobjAttach reportDobjBreak reportDobjBurn reportDobjBurnWith
  reportDobjClimb reportDobjConsultAbout reportDobjCut reportDobjCutWith reportDobjDig reportDobjDigWith
  reportDobjDoNothing reportDobjDrink reportDobjEnterOn reportDobjExamine reportDobjExamineOrGoTo reportDobjFeel
  reportDobjGoNear reportDobjGoTo reportDobjJumpOver reportDobjLockWith reportDobjLookBehind reportDobjLookThrough
  reportDobjLookUnder reportDobjPour reportDobjPourInto reportDobjPourOnto reportDobjPushTravelClimbDown
  reportDobjPushTravelClimbUp reportDobjPushTravelDir reportDobjPushTravelEnter reportDobjPushTravelGetOutOf
  reportDobjPushTravelThrough reportDobjQueryAbout reportDobjRead reportDobjRemove reportDobjSayTo reportDobjScrew
  reportDobjScrewWith reportDobjSet reportDobjSpecialAction reportDobjTalkAbout reportDobjTalkTo reportDobjTaste
  reportDobjTellAbout reportDobjTellTo reportDobjThrowAt reportDobjThrowTo reportDobjTravelVia reportDobjTypeOn
  reportDobjTypeOnVague reportDobjUnlockWith reportDobjUnscrew reportDobjUnscrewWith reportDobjWriteOn
  reportIobjAttachTo reportIobjAttackWith reportIobjBurnWith reportIobjCleanWith reportIobjCutWith reportIobjDetachFrom
  reportIobjDigWith reportIobjDoNothing reportIobjGiveTo reportIobjMoveAwayFrom reportIobjMoveTo reportIobjMoveWith
  reportIobjPlugInto reportIobjPourInto reportIobjPourOnto reportIobjPushTravelClimbDown reportIobjPushTravelClimbUp
  reportIobjPushTravelEnter reportIobjPushTravelGetOutOf reportIobjPushTravelThrough reportIobjPutBehind reportIobjPutIn
  reportIobjPutOn reportIobjPutUnder reportIobjScrewWith reportIobjShowTo reportIobjTakeFrom reportIobjThrowTo
  reportIobjTurnWith reportIobjUnplugFrom reportIobjUnscrewWith resize restoreCanceled restoreCorruptedFile
  restoreFailed restoreFailedOnServer restoreInvalidFile restoreInvalidMatch restoreOkay rolesReversed roomSubhead
  saveCanceled saveFailed saveFailedOnServer saveOkay sayBlockActor sayBlockBoredom sayBlockBye sayBlockLeave
  scriptOffIgnored scriptOffOkay scriptingCanceled scriptingFailed scriptingFailedException sendEvent sendWinEvent
  sentenceOrder sep_ setTitle shortNotifyStatus shouldNotAttackMsg shouldNotKissMsg showFinishMsg showMenu
  showMorePrompt shutdownWait sorted sourceTextGroup sourceTextGroupOrder sourceTextOrder stat_ storageSID str_
  subLocation tens_ testnostop textMenuMainPrompt textMenuTopicPrompt theObjName thinkDesc thou_ tok_ toks_ topMenu
  travel underPrep units_ verAobjProp verbEndingEs verbEndingIes verbEndingS verbEndingSD verbEndingSEd verbRule
  verbToBe verbWas verifyDobjDoNothing verifyDobjExamineOrGoTo verifyDobjPushTravelDir verifyDobjShowTo verifyDobjTellTo
  verifyIobjDoNothing verifyReach webNewUser who write yesOrNoAnswer
`;
