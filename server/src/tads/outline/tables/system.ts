// The names in the headers and modules that come with the TADS 3.1 compiler, in the notation of ../table.ts.

export const SYSTEM = `
token tokWord tokString tokPunct tokInt
builtin t3RunGC(0) t3SetSay(1) t3GetVMVsn(0) t3GetVMID(0) t3GetVMBanner(0) t3GetVMPreinitMode(0) t3DebugTrace(1+)
  t3GetGlobalSymbols(0+) t3AllocProp(0) t3GetStackTrace(0+) t3GetNamedArg(1+) t3GetNamedArgList(0) dataType(1) getArg(1)
  firstObj(0+) nextObj(1+) randomize(0+) rand(0+) toString(1+) toInteger(1+) getTime(0+) rexMatch(2+) rexSearch(2+)
  rexGroup(1) rexReplace(3+) savepoint(0) undo(0) saveGame(1+) restoreGame(1) restartGame(0) max(1+) min(1+)
  makeString(1+) getFuncParams(1) toNumber(1+) sprintf(1+) makeList(1+) abs(1) sgn(1) concat(0+) rexSearchLast(2+)
  tadsSay(1+) setLogFile(1+) clearScreen(0) morePrompt(0) inputLine(0) inputKey(0) inputEvent(0+) inputDialog(5)
  inputFile(4) timeDelay(1) systemInfo(1+) statusMode(1) statusRight(1) resExists(1) setScriptFile(1+)
  getLocalCharSet(1) flushOutput(0) inputLineTimeout(0+) inputLineCancel(1) bannerCreate(8) bannerDelete(1)
  bannerClear(1) bannerSay(1+) bannerFlush(1) bannerSizeToContents(1) bannerGoTo(3) bannerSetTextColor(3)
  bannerSetScreenColor(2) bannerGetInfo(1) bannerSetSize(4) logConsoleCreate(3) logConsoleClose(1) logConsoleSay(1+)
  logInputEvent(1) connectWebUI(2) getNetEvent(0+) getHostName(0) getLocalIP(0) getNetStorageURL(1) getLaunchHostAddr(0)
  sendNetRequest(2+)
constant TypeNil=1 TypeTrue=2 TypeObject=5 TypeProp=6 TypeInt=7 TypeSString=8 TypeDString=9 TypeList=10 TypeCode=11
  TypeFuncPtr=12 TypeNativeCode=14 TypeEnum=15 TypeBifPtr=16 PropDefAny=1 PropDefDirectly=2 PropDefInherits=3
  PropDefGetClass=4 FmtSize8=0 FmtSize16=1 FmtSize32=2 FmtLittleEndian=0 FmtBigEndian=16 FmtSigned=0 FmtUnsigned=256
  FmtInt8=(FmtSize8|FmtSigned) FmtUInt8=(FmtSize8|FmtUnsigned) FmtInt16LE=(FmtSize16|FmtLittleEndian|FmtSigned)
  FmtUInt16LE=(FmtSize16|FmtLittleEndian|FmtUnsigned) FmtInt16BE=(FmtSize16|FmtBigEndian|FmtSigned)
  FmtUInt16BE=(FmtSize16|FmtBigEndian|FmtUnsigned) FmtInt32LE=(FmtSize32|FmtLittleEndian|FmtSigned)
  FmtInt32BE=(FmtSize32|FmtBigEndian|FmtSigned) HtmlifyTranslateSpaces=1 HtmlifyTranslateNewlines=2
  HtmlifyTranslateTabs=4
  HtmlifyTranslateWhitespace=(HtmlifyTranslateSpaces|HtmlifyTranslateNewlines|HtmlifyTranslateTabs) ReplaceAll=1
  ReplaceIgnoreCase=2 ReplaceFollowCase=4 ReplaceSerial=8 ReplaceOnce=16 T3DebugCheck=1 T3DebugBreak=2 T3DebugLog=3
  T3SetSayNoFunc=1 T3SetSayNoMethod=2 T3GlobalSymbols=1 T3PreprocMacros=2 T3GetStackLocals=1 T3GetStackDesc=2
  T3MacroHasArgs=1 T3MacroHasVarargs=2 ObjInstances=1 ObjClasses=2 ObjAll=(ObjInstances|ObjClasses) GetTimeDateAndTime=1
  GetTimeTicks=2 RNG_ISAAC=1 RNG_LCG=2 RNG_MT19937=3 LogTypeTranscript=1 LogTypeCommand=2 LogTypeScript=3
  MainWindowLogHandle=-1 InEvtKey=1 InEvtTimeout=2 InEvtHref=3 InEvtNoTimeout=4 InEvtNotimeout=4 InEvtEof=5 InEvtLine=6
  InEvtSysCommand=256 InEvtEndQuietScript=10000 InEvtEndScript=10003 SaveCommand=1 RestoreCommand=2 UndoCommand=3
  QuitCommand=4 CloseCommand=5 HelpCommand=6 InDlgOk=1 InDlgOkCancel=2 InDlgYesNo=3 InDlgYesNoCancel=4 InDlgIconNone=0
  InDlgIconWarning=1 InDlgIconInfo=2 InDlgIconQuestion=3 InDlgIconError=4 InDlgLblOk=1 InDlgLblCancel=2 InDlgLblYes=3
  InDlgLblNo=4 InFileOpen=1 InFileSave=2 InFileSuccess=0 InFileFailure=1 InFileCancel=2 FileTypeLog=2 FileTypeData=4
  FileTypeCmd=5 FileTypeText=7 FileTypeBin=8 FileTypeUnknown=11 FileTypeT3Image=12 FileTypeT3Save=15 SysInfoVersion=2
  SysInfoOsName=3 SysInfoJpeg=5 SysInfoPng=6 SysInfoWav=7 SysInfoMidi=8 SysInfoWavMidiOvl=9 SysInfoWavOvl=10
  SysInfoPrefImages=11 SysInfoPrefSounds=12 SysInfoPrefMusic=13 SysInfoPrefLinks=14 SysInfoMpeg=15 SysInfoMpeg1=16
  SysInfoMpeg2=17 SysInfoMpeg3=18 SysInfoLinksHttp=20 SysInfoLinksFtp=21 SysInfoLinksNews=22 SysInfoLinksMailto=23
  SysInfoLinksTelnet=24 SysInfoPngTrans=25 SysInfoPngAlpha=26 SysInfoOgg=27 SysInfoMng=28 SysInfoMngTrans=29
  SysInfoMngAlpha=30 SysInfoTextHilite=31 SysInfoTextColors=32 SysInfoBanners=33 SysInfoInterpClass=34
  SysInfoAudioFade=35 SysInfoAudioCrossfade=36 SysInfoTxcNone=0 SysInfoTxcParam=1 SysInfoTxcAnsiFg=2
  SysInfoTxcAnsiFgBg=3 SysInfoTxcRGB=4 SysInfoIClassText=1 SysInfoIClassTextGUI=2 SysInfoIClassHTML=3 SysInfoFadeMPEG=1
  SysInfoFadeOGG=2 SysInfoFadeWAV=4 SysInfoFadeMIDI=8 StatModeNormal=0 StatModeStatus=1 ScriptFileQuiet=1
  ScriptFileNonstop=2 ScriptFileEvent=4 ScriptReqGetStatus=28672 CharsetDisplay=1 CharsetFileName=2 CharsetFileCont=3
  BannerFirst=1 BannerLast=2 BannerBefore=3 BannerAfter=4 BannerTypeText=1 BannerTypeTextGrid=2 BannerAlignTop=0
  BannerAlignBottom=1 BannerAlignLeft=2 BannerAlignRight=3 BannerSizePercent=1 BannerSizeAbsolute=2 BannerStyleBorder=1
  BannerStyleVScroll=2 BannerStyleHScroll=4 BannerStyleAutoVScroll=8 BannerStyleAutoHScroll=16 BannerStyleTabAlign=32
  BannerStyleMoreMode=64 BannerStyleHStrut=128 BannerStyleVStrut=256 ColorTransparent=16777216 ColorText=33554432
  ColorTextBg=50331648 ColorStatusText=67108864 ColorStatusBg=83886080 ColorInput=100663296 BignumSign=1 BignumExp=2
  BignumExpSign=4 BignumLeadingZero=8 BignumPoint=16 BignumCommas=32 BignumPosSpace=64 BignumEuroStyle=128
  BignumCompact=256 BignumMaxSigDigits=512 BignumKeepTrailingZeros=1024 NumTypeNum=1 NumTypeNAN=2 NumTypePInf=4
  NumTypeNInf=8 NumTypeInf=(NumTypePInf|NumTypeNInf) NumTypePZero=16 NumTypeNZero=32
  NumTypeZero=(NumTypePZero|NumTypeNZero) DateMonthNames=0 DateMonthAbbrs=1 DateWeekdayNames=2 DateWeekdayAbbrs=3
  DateAMPM=4 DateEra=5 DateParseFilter=6 DateOrdSuffixes=7 DateFmtTimestamp=8 DateFmtTime=9 DateFmtDate=10
  DateFmtShortDate=11 DateFmt12Hour=12 DateFmt24Hour=13 DateFmt24HourSecs=14 FileTypeFile=1 FileTypeDir=2 FileTypeChar=4
  FileTypeBlock=8 FileTypePipe=16 FileTypeSocket=32 FileTypeLink=64 FileTypeSelfLink=128 FileTypeParentLink=256
  FileAttrHidden=1 FileAttrSystem=2 FileAttrRead=4 FileAttrWrite=8 FileAccessRead=1 FileAccessWrite=2
  FileAccessReadWriteKeep=3 FileAccessReadWriteTrunc=4 FileModeText=1 FileModeData=2 FileModeRaw=3 LibraryDefaultsFile=1
  WebUIPrefsFile=2 GramTokTypeProd=1 GramTokTypeSpeech=2 GramTokTypeLiteral=3 GramTokTypeTokEnum=4 GramTokTypeStar=5
  GramTokTypeNSpeech=6 StrCompMatch=1 StrCompCaseFold=2 StrCompTrunc=4 NetReqNoRedirect=1 NetEvRequest=1 NetEvTimeout=2
  NetEvDebugBreak=3 NetEvUIClose=4 NetEvReply=5 NetEvReplyDone=6
alias SortAsc=nil SortDesc=true
intrinsic Object : ofKind(1) getSuperclassList(0) propDefined(1+) propType(1) getPropList(0) getPropParams(1) isClass(0)
  propInherited(3+) isTransient(0)
intrinsic IntrinsicClass < Object : isIntrinsicClass(1)
intrinsic IntrinsicClassModifier
intrinsic Collection < Object : createIterator(0) createLiveIterator(0)
intrinsic Iterator < Object : getNext(0) isNextAvailable(0) resetIterator(0) getCurKey(0) getCurVal(0)
intrinsic IndexedIterator < Iterator
intrinsic Vector < Collection : toList(0+) length(0) copyFrom(4) fillValue(1+) subset(1) applyAll(1) indexWhich(1)
  forEach(1) forEachAssoc(1) mapAll(1) indexOf(1) valWhich(1) lastIndexOf(1) lastIndexWhich(1) lastValWhich(1)
  countOf(1) countWhich(1) getUnique(0) appendUnique(1) sort(0+) setLength(1) insertAt(2+) removeElementAt(1)
  removeRange(2) append(1) prepend(1) appendAll(1) removeElement(1) splice(2+) join(0+) generate(2) indexOfMin(0+)
  minVal(0+) indexOfMax(0+) maxVal(0+)
intrinsic AnonFuncPtr < Vector
intrinsic TadsObject < Object : createInstance(0+) createClone(0) createTransientInstance(0+) createInstanceOf(0+)
  createTransientInstanceOf(0+) setSuperclassList(1) getMethod(1) setMethod(2)
intrinsic CharacterSet < Object : getName(0) isMappingKnown(0) isMappable(1) isRoundTripMappable(1)
intrinsic ByteArray < Object : length(0) subarray(1+) copyFrom(4) fillValue(1+) mapToString(1+) readInt(2) writeInt(3)
  packBytes(2+) unpackBytes(2) sha256(0+) digestMD5(0)
intrinsic String < Object : length(0) substr(1+) toUpper(0) toLower(0) find(1+) toUnicode(0+) htmlify(0+) startsWith(1)
  endsWith(1) mapToByteArray(0+) findReplace(2+) splice(2+) split(0+) specialsToHtml(0+) specialsToText(0+) urlEncode(0)
  urlDecode(0) sha256(0) digestMD5(0) packBytes(1+) unpackBytes(1) toTitleCase(0) toFoldedCase(0) compareTo(1)
  compareIgnoreCase(1) findLast(1+) findAll(1+) match(1+)
intrinsic List < Collection : subset(1) mapAll(1) length(0) sublist(1+) intersect(1) indexOf(1) car(0) cdr(0)
  indexWhich(1) forEach(1) valWhich(1) lastIndexOf(1) lastIndexWhich(1) lastValWhich(1) countOf(1) countWhich(1)
  getUnique(0) appendUnique(1) append(1) sort(0+) prepend(1) insertAt(2+) removeElementAt(1) removeRange(2)
  forEachAssoc(1) generate(2) splice(2+) join(0+) indexOfMin(0+) minVal(0+) indexOfMax(0+) maxVal(0+)
intrinsic RexPattern < Object : getPatternString(0)
intrinsic StackFrameDesc : isActive(0) getVars(0) getSelf(0) getDefiningObj(0) getTargetObj(0) getTargetProp(0)
  getInvokee(0)
intrinsic StackFrameRef
intrinsic LookupTable < Collection : isKeyPresent(1) removeElement(1) applyAll(1) forEach(1) getBucketCount(0)
  getEntryCount(0) forEachAssoc(1) keysToList(0) valsToList(0) getDefaultValue(0) setDefaultValue(1) nthKey(1) nthVal(1)
intrinsic WeakRefLookupTable < LookupTable
intrinsic LookupTableIterator < Iterator
intrinsic BigNumber < Object : formatString(0+) equalRound(1) getPrecision(0) setPrecision(1) getFraction(0) getWhole(0)
  roundToDecimal(1) getAbs(0) getCeil(0) getFloor(0) getScale(0) scaleTen(1) negate(0) copySignFrom(1) isNegative(0)
  divideBy(1) sine(0) cosine(0) tangent(0) degreesToRadians(0) radiansToDegrees(0) arcsine(0) arccosine(0) arctangent(0)
  sqrt(0) logE(0) expE(0) log10(0) raiseToPower(1) sinh(0) cosh(0) tanh(0) getPi(1) getE(1) numType(0)
intrinsic Date < Object : parseDate(1+) parseJulianDate(1+) formatDate(1+) formatJulianDate(1+) compareTo(1) getDate(0+)
  getJulianDay(0) getJulianDate(0+) getISOWeekDate(0+) getClockTime(0+) addInterval(1) findWeekday(2+) setLocaleInfo(0+)
intrinsic TimeZone < Object : getNames(0) getHistory(0+) getRules(0) getLocation(0)
intrinsic Dictionary < Object : setComparator(1) findWord(1+) addWord(3) removeWord(3) isWordDefined(1+) forEachWord(1)
  correctSpelling(2)
intrinsic DynamicFunc : getSource(0)
intrinsic FileName < Object : getName(0) getBaseName(0) getPath(0) fromUniversal(1) toUniversal(0) addToPath(1)
  isAbsolute(0) getAbsolutePath(0) getRootDirs(0) getFileType(0+) getFileInfo(0+) deleteFile(0) renameFile(1) listDir(0)
  forEachFile(1+) createDirectory(0+) removeDirectory(0+)
intrinsic File < Object : openTextFile(2+) openDataFile(2) openRawFile(2) getCharacterSet(0) setCharacterSet(1)
  closeFile(0) readFile(0) writeFile(1) readBytes(1+) writeBytes(1+) getPos(0) setPos(1) setPosEnd(0)
  openTextResource(1+) openRawResource(1) getFileSize(0) getFileMode(0) getRootName(1) deleteFile(1) setFileMode(1+)
  packBytes(1+) unpackBytes(1) sha256(0+) digestMD5(0+)
intrinsic TemporaryFile < Object : getFilename(0) deleteFile(0)
intrinsic GrammarProd < Object : parseTokens(2) getGrammarInfo(0) addAlt(2+) deleteAlt(1+) clearAlts(0+)
intrinsic HTTPRequest < Object : getServer(0) getVerb(0) getQuery(0) parseQuery(0) getQueryParam(1) getHeaders(0)
  getCookie(1) getCookies(0) getFormFields(0) getBody(0) getClientAddress(0) setCookie(2) sendReply(1+)
  startChunkedReply(1+) sendReplyChunk(1) endChunkedReply(0+) sendReplyAsync(1+)
intrinsic HTTPServer < Object : shutdown(0+) getAddress(0) getIPAddress(0) getPortNum(0)
intrinsic StringBuffer : length(0) charAt(1) append(1) insert(2) copyChars(2) deleteChars(1+) splice(3) substr(1+)
intrinsic StringComparator < Object : calcHash(1) matchValues(2)
class BreakLoopSignal < Exception : displayException(0)
class CircularExecException < Exception : construct(1) displayException(0) obj_=nil
class DynamicProd : grammarAltProps=[] grammarInfo(0) grammarTag'
class Exception : construct(0+) displayException(0) errmsg_' getExceptionMessage(0) showStackTrace(1)
class FileClosedException < FileException : displayException(0)
class FileCreationException < FileException : displayException(0)
class FileException < Exception : displayException(0)
class FileIOException < FileException : displayException(0)
class FileInfo : construct(7+) fileAccessTime=nil fileAttrs=0 fileCreateTime=nil fileLinkTarget=nil fileModifyTime=nil
  fileSize=0 fileType=0 isDir=nil specialLink=0
class FileModeException < FileException : displayException(0)
class FileNotFoundException < FileException : displayException(0)
class FileOpenException < FileException : displayException(0)
class FileSafetyException < FileException : displayException(0)
class FileSyncException < FileException : displayException(0)
class GrammarAltInfo : construct(4+) gramBadness=0 gramMatchObj=nil gramTokens=[]
class GrammarAltTokInfo : construct(3+) gramTargetProp=nil gramTokenInfo=nil gramTokenType=nil
class InitObject < ModuleExecObject
class ModuleExecObject : _execute(0) classExec(0) execAfterMe=[] execBeforeMe=[] execute(0)- hasInitialized_=nil
  isDoingExec_=nil isExecuted_=nil
class OneOfIndexGen : getNextIndex(0) idx_=1 listAttrs='' lst_=[] numItems=1
class PreinitObject < ModuleExecObject
class ProgramException < Exception : construct(1) displayException(0)
class RestartSignal < Exception : construct(0)
class RuntimeError < Exception : construct(1+) displayException(0) errno_=0 exceptionMessage='' isDebuggerSignal(0)
  newRuntimeError(2) stack_=nil
class SpecialsToHtmlState : flags_=0 resetLine(0) resetState(0) tag_=''
class StorageServerError < RuntimeError : construct(2) displayException(0) errCode=nil errMsg'
class T3StackInfo : argList_=[] construct(9) frameDesc_=nil func_=nil isSystem(0) locals_=nil namedArgs_=nil obj_=nil
  prop_=nil self_=nil srcInfo_=nil
class TokErrorNoMatch < TokenizerError : construct(1) curChar_=nil displayException(0) remainingStr_=nil
class Tokenizer : deleteRule(1) deleteRuleAt(1) insertRule(3) insertRuleAt(2) rules_ tokCvtLower(3) tokCvtSkip(3)-
  tokenize(1)
class TokenizerError < Exception : displayException(0)
class UnboundInheritedMultiMethod < UnboundMultiMethod : displayException(0)
class UnboundMultiMethod < Exception : args_=0 construct(2) displayException(0) func_=nil name_=''
class UnknownCharSetException < Exception : displayException"
class _MultiMethodInheritCtx : foundFromFunc=nil
class _MultiMethodPlaceholder
object _multiMethodEndOfList < _MultiMethodPlaceholder
object _multiMethodNonObjectBindings < _MultiMethodPlaceholder
object _multiMethodRegistry : baseFuncTab_ boundFuncTab_ funcNameTab_ funcParamTab_ funcTab_
object gameInfoWriter : getGameInfoToday(0) writeGameInfo(2)
object mainAtExit : addHandler(1) callHandlers(0) handlers
object mainGlobal : mainRestoreFunc=nil preinited_=nil reflectionObj=nil restartID=0
function _default_display_fn(1) _init(0) _main(1) _mainCommon(2) _mainRestore(2) _multiMethodBuildBindings(0)
  _multiMethodCall(2) _multiMethodCallInherited(1+) _multiMethodInherit(3) _multiMethodInheritMain(4)
  _multiMethodRegister(3) _multiMethodSelect(2) _outputCapture(1) _preinit(0) dataTypeXlat(1) flexcall(1+)
  forEachInstance(2) getMultiMethodPointer(1+) initAfterLoad(0) instanceWhich(2)
property firstTokenIndex formatStackFrame lastTokenIndex main objToString tokenList tokenMatchList
`;

export const SYSTEM_EXTRAS: Readonly<Record<string, string>> = {
  reflect: `
modify List : valToSymbol(0)
modify Object : valToSymbol(0)
modify String : valToSymbol(0)
object reflectionServices < PreinitObject : execute(0) formatStackFrame(2) reverseSymtab_=nil symtab_=nil valToSymbol(1)
`,
  dynfunc: `
object Compiler < PreinitObject : compile(1+) defineFunc(2+) eval(1+) execute(0) macros_=nil symtab_=nil
class CompilerException < Exception : construct(1) displayException(0) errmsg_=nil
`,
  tadsnet: `
class FileUpload : construct(3) contentType=nil file=nil filename=nil
class NetEvent : construct(1+) evArgs=nil evType=nil
class NetException < Exception : construct(0+) displayException(0) errMsg'
class NetReplyDoneEvent < NetEvent : construct(4) errMsg=nil evType=6 isSuccessful(0) requestObj=nil socketErr=0
class NetReplyEvent < NetEvent : construct(6) evType=5 httpStatusLine=nil redirectLoc=nil replyBody=nil replyHeaders=nil
  replyHeadersRaw=nil requestID=nil statusCode=nil
class NetRequestEvent < NetEvent : construct(2) evRequest=nil evType=1
class NetSafetyException < NetException : errMsg
class NetTimeoutEvent < NetEvent : evType=2
class SocketDisconnectException < NetException : errMsg'
`,
  webui: `
class ClientEventRequest : construct(1) req=nil reqTimeout=0
class ClientSession : addDownload(1) allDownloads(0) broadcastDownload(1) broadcastEvent(1) cancelDownload(1)
  checkDisconnect(0) clientKey construct(2) disconnectAll(0) downloads find(1) flushEvents(0) getPrimary(0) ifdbTuid=nil
  isAlive=true isPrimary=nil lastEventTime=0 pendingEvts pendingReqs processQueues(0) requestEvent(1) screenName=''
  sendEvent(1) sendKeepAlive(0) setDefaultScreenName(0) shutdownWait(1) storageSID=nil uiPrefs=nil updateEventTime(0)
class DownloadTempFile : closeFile(0) construct(2) getFilename(0) isReady=nil isWebTempFile=true mimeType=nil
  resName=nil resPath=nil tempFileName=nil timeCreated=0
modify HTTPRequest : sendReplyCatch(1+)
modify Vector : clear(0) getAndRemove(1) pop(0) push(1) shift(0)
class WebCommandWin < WebWindow : cancelInputLine(1) clearWindow(0) endMoreMode(0) flushWin(0) getInputLine(0+)
  getState(1) isInputOpen=nil lastInput=nil lastInputClient=nil lastInputReady=nil mode' moreMode=nil outbuf
  receiveInput(2) scrollback scrollbackLimit=10 showMorePrompt(0) src' textbuf textbufToScrollback(1) vpath' write(1)
class WebLayoutWindow < WebWindow : createFrame(3) flushWin(0) frames getState(1) src' vpath' winFromPath(1)
class WebResource : group=mainWebGroup matchRequest(2) priority=100 processRequest(2) sendAck(1+) sendXML(3) vpath=''
class WebResourceGroup : all=[] contents=[] isGroupFor(1) priority=100 processRequest(1) server=nil
class WebResourceInit : connectUI(1) processRequest(2) server=nil
class WebResourceResFile < WebResource : binaryExts browserExtToMime isTextFile(1) matchRequest(2) processName(1)
  processRequest(2)
class WebStatusWin < WebWindow : clearWindow(0) deltas_=nil flushWin(0) getState(1) resize(0) setStatus(1+)
  setStatusText(1) src' txt_ vpath' write(1)
class WebUIPrefs : clientSession=nil construct(1) curProPat curProfile=nil getSettingsFile(0) getXML(0) loadSettings(0)
  openSettingsFile(1) proItemPat profileTab=nil readSettings(1) saveSettings(0)
class WebUIProfile : construct(1) forEach(1) profileID='' setItem(2) settings=nil
class WebWindow < WebResourceResFile : clearWindow(0)- flushWin(0)- getState(1) name=nil pathName=nil processName(1)
  sendWinEvent(1) sendWinEventTo(2) src=nil sthCtx vpath=nil winFromPath(1) write(1)-
object coverArtResource < WebResourceResFile : vpath
object eventPage < WebResource : processRequest(2) sendEvent(1) sendEventTo(2) vpath'
object flushEventsPage < WebResource : processRequest(2) vpath'
object guestConnectPage < WebResource : processRequest(2) vpath'
object inputDialogPage < WebResource : processRequest(2) vpath'
object inputEventPage < WebResource : processRequest(2) vpath'
object inputFileCancel < WebResource : processRequest(2) vpath'
object inputFilePage < WebResource : processRequest(2) vpath'
object inputLinePage < WebResource : processRequest(2) vpath'
object mainWebGroup < WebResourceGroup : isGroupFor(1) priority=1
object morePromptDonePage < WebResource : processRequest(2) vpath'
object setPrefsPage < WebResource : errorReply(2) processRequest(2) vpath'
object setScreenNamePage < WebResource : processRequest(2) vpath'
object tempFileDownloadPage < WebResource : addFile(2) nextID=1 processRequest(2) vpath
object uiStatePage < WebResource : processRequest(2) vpath'
object uploadFilePage < WebResource : processRequest(2) vpath'
object webMainWin < WebResourceInit WebLayoutWindow WebResourceResFile : curCmdClient=nil fileDialogResult=nil
  fileDialogState='' getInputDialog(5) getInputEvent(1) getInputFile(4) getInputFileFromClient(4) getState(1)
  getSyntheticEvent(0) inputDialogResult=nil inputDialogState='' inputEventResult=nil inputEventState=''
  inputFileDismissed(0) menuSysState='' name='main' offerDownload(1) pathName' postSyntheticEvent(1+) processName(1)
  receiveFileSelection(2) receiveFileUpload(2) receiveInputDialog(2) receiveInputEvent(2) setTitle(1) synthEventQueue
  syntheticEventReady(0) title' vpath'
object webSession : addClient(1) clientSessions collabKey connectUI(1) everHadClient=nil getCollabUrl(0) getFullUrl(1)
  hkTime=0 housekeeping(0) lastClientTime=0 launcherGameID=nil launcherUsername' removeClient(1) server=nil sessionKey
  storageSID=nil validateKey(2)
object webuiResources < WebResourceResFile : vpath
function generateRandomKey(0) processNetRequests(1+)
property dlgButtonCancel dlgButtonNo dlgButtonOk dlgButtonYes dlgTitleError dlgTitleInfo dlgTitleNone dlgTitleQuestion
  dlgTitleWarning evRequest evType file webUploadTooBig
`,
};
