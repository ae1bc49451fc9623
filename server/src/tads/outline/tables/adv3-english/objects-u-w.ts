export const OBJECTS_U_W = `
modify Underside : actorInPrep' actorOutOfPrep' objInPrep'
object undersideAbandonContentsLister < undersideLookUnderLister : showListEmpty(2)- showListPrefixTall(3)
  showListPrefixWide(3) showListSuffixWide(3)
object undersideContentsLister < ContentsLister BaseUndersideContentsLister
object undersideDescContentsLister < DescContentsLister BaseUndersideContentsLister : showListPrefixWide(3)
object undersideInlineContentsLister < BaseInlineContentsLister
object undersideLookUnderLister < LookWhereContentsLister BaseUndersideContentsLister
object undoTip < Tip
object unwornState < ThingState
modify upDirection : backToPrefix' name='up'
modify Vehicle : travelerName(1)
modify VocabObject : addToDictionary(1) construct(0) inheritVocab(2) initializeVocab(0) initializeVocabWith(1)
  vocabWords=''
modify westDirection : backToPrefix' name='west'
object wornState < ThingState : wornName(1)`;
