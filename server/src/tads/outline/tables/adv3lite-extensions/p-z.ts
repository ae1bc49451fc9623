export const P_TO_Z: Readonly<Record<string, string>> = {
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
