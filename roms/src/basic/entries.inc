; BASIC's entry points, at the addresses where programs call them.
;
; "(Y,A)" is the address with Y high and A low. A parser starts on the character
; at TXTPTR and leaves TXTPTR on the first one that it did not use. Unless a
; routine says otherwise it clobbers A, X and Y.

; Tables
STATEMENTS  = $D000  ; for tokens $80-$BF, the address of the statement, less 1
FUNCTIONS   = $D080  ; for tokens $D2-$EA, the address of the function
KEYWORDS    = $D0D0  ; the keywords in token order, each with bit 7 set in its last letter
MESSAGES    = $D260  ; the error messages, likewise; an error's code is its offset here
TXT_ERROR   = $D350  ; " ERROR" and a bell; these texts end with a zero, for STROUT
TXT_IN      = $D358  ; " IN "
TXT_BREAK   = $D35D  ; Return, "BREAK" and a bell
TXT_EXTRA   = $DCDF  ; "?EXTRA IGNORED" and Return
TXT_REENTER = $DCEF  ; "?REENTER" and Return
TXT_CHRGET  = $F10B  ; what the cold start copies to CHRGET

; Starting and stopping
COLDSTART = $E000  ; start afresh
INITBASIC = $F128  ; the same
WARMSTART = $E003  ; go to the prompt, keeping the program and its variables
RESTART   = $D43C  ; the same
REPROMPT  = $D43F  ; the same, without starting a new line
PROMPTX   = $D441  ; the same, with X as the prompt for one line
OBEYLINE  = $D444  ; take the line in IN as if it had been typed; call GDBUFS first
EDITLINE  = $D45C  ; put the numbered line at TXTPTR, in IN, into the program; call CHRGOT first
RELINK    = $D4F2  ; mend the links between lines, CLEAR, and go to the prompt
RELINK3   = $D4F5  ; the same, without CLEAR
RUNPROG   = $D566  ; RUN
RUNLINE   = $D935  ; run from the line whose number is at TXTPTR
NEWSTT    = $D7D2  ; run from the end of the statement at TXTPTR
NEWSTT3   = $D7D5  ; the same, without noting the stack pointer in REMSTK
NEWSTT6   = $D7D8  ; nor looking for Ctrl-C
NEXTSTMT  = $D805  ; run from the statement after TXTPTR
TRACED    = $D810  ; the JSR that prints TRACE's "#"
EXECUTE   = $D820  ; run from the statement at TXTPTR, with no TRACE for it; call CHRGOT first
OBEYED    = $D823  ; the same as NEWSTT; a statement returns here
OBEY      = $D828  ; obey the one statement at TXTPTR; call CHRGOT first
OBEYNOW   = $D82A  ; the same, for one that is not empty
ISCNTC    = $D858  ; stop if Ctrl-C was pressed
TAKEBRK   = $D860  ; take the Ctrl-C from the keyboard, and stop
BREAKNOW  = $D863  ; stop as for Ctrl-C; needs A = 3
CONTINUE  = $D898  ; TXTPTR and CURLIN = where the program stopped
POPRTS    = $D9C6  ; return to the caller's caller: D9C6G leads from CALL -144 back to BASIC

; Errors
ERROR    = $D412  ; raise the error with code X
MEMERR   = $D410  ; OUT OF MEMORY
SHOWERR  = $D419  ; report the error with code X, even under ONERR
SAYERROR = $D42A  ; STKINI, then NOTICE for " ERROR"
NOTICE   = $D431  ; print the text at (Y,A) and the line's number, and go to the prompt
RETERR   = $D979  ; RETURN WITHOUT GOSUB
UNDERR   = $D97C  ; UNDEF'D STATEMENT
TYPERR   = $DD76  ; TYPE MISMATCH
SYNERR   = $DEC9  ; SYNTAX
SUBERR   = $E196  ; BAD SUBSCRIPT
IQERR    = $E199  ; ILLEGAL QUANTITY
BYTEERR  = $E6F2  ; likewise
NEXTERR  = $DD0B  ; NEXT WITHOUT FOR
DATAERR  = $E1BC  ; OUT OF DATA
FNERR    = $E30E  ; UNDEF'D FUNCTION
CPLXERR  = $E430  ; FORMULA TOO COMPLEX
LONGERR  = $E5B2  ; STRING TOO LONG
LORESERR = $F206  ; ILLEGAL QUANTITY
HIRESERR = $F6E6  ; likewise
ERRDIR   = $E306  ; ILLEGAL DIRECT, unless a program is running
BREAKERR = $D865  ; go to the ONERR handler with code X, or stop with BREAK
HANDLERR = $F2E9  ; go to the ONERR handler with code X
ERRFIX   = $F328  ; drop what an error left on the stack: CALL -3288

; The program and memory
BLTU      = $D393  ; STREND = (Y,A), if there is room, then BLTU2
BLTU1     = $D396  ; the same, without looking for room
BLTU2     = $D39A  ; move LOWTR up to HIGHTR so that it ends at HIGHDS
BLTUY     = $D3C3  ; move from (HIGHTR),Y down to (HIGHDS),Y, and then X - 1 pages below
FNDFOR    = $D365  ; Z if the loop of the variable at FORPNT is open, with its frame at X;
                   ; the frames start beneath two return addresses
CHKMEM    = $D3D6  ; OUT OF MEMORY unless the stack has room for A more words
REASON    = $D3E3  ; OUT OF MEMORY unless (Y,A) is below the strings; keeps A and Y
INLIN     = $D52C  ; read a line into IN as ASCII, ended by zero; Y (high), X (low) = IN - 1
INLINX    = $D52E  ; the same, with X as the prompt
CUTLINE   = $D533  ; GDBUFS, for at most 239 characters
GDBUFS    = $D539  ; make the X characters in IN such a line
BUFFERAXY = $D54C  ; A = 0, then BUFFERXY
BUFFERXY  = $D54E  ; Y (high), X (low) = IN - 1
BUFFERY   = $D550  ; only Y
INCHR     = $D553  ; A = a key, as ASCII
TOKENISE  = $D559  ; tokenise IN from TXTPTR; Y = the length + 5; TXTPTR = IN - 1
TOKENISEX = $D56C  ; the same from IN + X + 1, to IN + Y - 4; clear VERBATIM first
FNDLIN    = $D61A  ; LOWTR = line LINNUM, with carry set, or else the next line
FNDLINX   = $D61E  ; the same, searching from the line at X (high), A (low)
SCRTCH    = $D64B  ; NEW
SETPTRS   = $D665  ; STXTPT, then CLEARC
CLEARC    = $D66C  ; CLEAR
RESTACK   = $D680  ; RESTOR, then STKINI
STKINI    = $D683  ; empty the stack, but for the return address
NOCONT    = $D690  ; forbid CONT; A = 0
STXTPT    = $D697  ; TXTPTR = the byte before the program
RESTOR    = $D849  ; RESTORE
SETDATA   = $D853  ; DATPTR = (Y,A)
LISTRANGE = $D6CC  ; LISTFROM, as a statement; LINNUM = 0 lists to the end
LISTFROM  = $D6DA  ; list from the line at LOWTR up to line LINNUM, and go on with the program
LISTCHAR  = $D72C  ; step Y, carrying into FAC + 1; A = the byte at (FAC),Y
LISTTOKEN = $D734  ; print A as LIST does, then the rest of the line after (LOWTR),Y
GOTO      = $D93E  ; TXTPTR = the byte before the line whose number is at TXTPTR
GOTOLINE  = $D941  ; the same for line LINNUM
GOTOFIND  = $D955  ; the same, searching from the program's start
GOTOFROM  = $D959  ; the same, searching from the line at X (high), A (low)
GOTOLOWTR = $D95E  ; TXTPTR = the byte before the line at LOWTR; needs the carry set
DATA      = $D995  ; move TXTPTR to the end of the statement
ADDON     = $D998  ; add Y to TXTPTR
DATAN     = $D9A3  ; Y = the distance from TXTPTR to the end of the statement
REMN      = $D9A6  ; Y = the distance to the end of the line

; Printing
CRDO      = $DAFB  ; print Return
INVERTA   = $DB00  ; invert the bits of A
PRINTSTR  = $DACF  ; STRPRT, then PRINTON
PRINTON   = $DAD2  ; CHRGOT, then PRINT
PRINTMORE = $DAD7  ; PRINT, but with no Return if nothing follows; call CHRGOT first
PRINTITEM = $DAD9  ; the same, where something is known to follow
STROUT    = $DB3A  ; print the text at (Y,A), up to a zero or a quote
STRPRT    = $DB3D  ; print the string value in FAC
PRINTA    = $DB40  ; print the A characters at INDEX
PRINTX    = $DB41  ; print the X characters at INDEX
OUTSP     = $DB57  ; print a space
OUTQST    = $DB5A  ; print "?"
OUTDO     = $DB5C  ; print A, obeying FLASH and SPEED; keeps X and Y

; Input
BADINPUT = $DB87  ; go to the ONERR handler with code 254, or else REENTER
REENTER  = $DB90  ; print "?REENTER", and put TXTPTR back on the statement at OLDTEXT
ASKLINE  = $DBDC  ; print "?", then INLIN

; Parsers
LINGET    = $DA0C  ; LINNUM = a line number; call CHRGOT first
FRMNUM    = $DD67  ; FAC = a numeric expression
CHKNUM    = $DD6A  ; TYPE MISMATCH unless FAC is a number; keeps A, X and Y
CHKSTR    = $DD6C  ; the same for a string
CHKVAL    = $DD6D  ; CHKSTR if carry is set, else CHKNUM
FRMEVL    = $DD7B  ; FAC = any expression; VALTYP is its type
OPERAND   = $DE60  ; FAC = the one operand after TXTPTR
STRTXT    = $DE81  ; FAC = the string at TXTPTR + carry, up to a quote
NOTFAC    = $DE98  ; FAC = NOT FAC
PARCHK    = $DEB2  ; FAC = an expression in brackets
PARREST   = $DEB5  ; the same, after its "("
CHKCLS    = $DEB8  ; SYNCHR for ")"
CHKOPN    = $DEBB  ; SYNCHR for "("
CHKCOM    = $DEBE  ; SYNCHR for ","
SYNCHR    = $DEC0  ; SYNTAX ERROR unless A is at TXTPTR; then CHRGET; Y = 0; keeps X
PTRGET    = $DFE3  ; VARPNT and (Y,A) = the address of a variable, made if need be
VARVALUE  = $DED5  ; FAC = the variable at TXTPTR
INTVALUE  = $DEE9  ; FAC = the integer at FACDESC
FINDVAR   = $E053  ; VARPNT and (Y,A) = the simple variable VARNAM, made if need be
FINDELEM  = $E169  ; the same for an element of array VARNAM; push COUNT subscripts, each high
                   ; byte first, and JMP here
CLASSIFY  = $F114  ; set the flags by A, which is no space, as CHRGOT does
ISLETC    = $E07D  ; carry = A is a capital letter; keeps A, X and Y
MAKINT    = $E105  ; FACINT = an expression from 0 to 32767
NEXTINT   = $E102  ; CHRGET, then MAKINT
GTBYTC    = $E6F5  ; CHRGET, then GETBYT
GETBYT    = $E6F8  ; X = an expression from 0 to 255; ends with CHRGOT
GETADRBYT = $E746  ; LINNUM = an address; then COMBYTE
ADRBYTE   = $E749  ; the same, with the address in FAC
COMBYTE   = $E74C  ; CHKCOM, then GETBYT
PLOTFNS   = $F1EC  ; FIRST, and H2 and V2 = two lo-res coordinates
LINEFNS   = $F209  ; read "a,b AT c": FIRST = the lesser, H2 and V2 = the greater, X = c
GETARYPT  = $F7D9  ; LOWTR = the array with the name at TXTPTR

; Whole numbers
AYPOSINT = $E108  ; FACINT = FAC, from 0 to 32767
AYINT    = $E10C  ; FACINT = FAC, from -32767 to 32767
GIVAYF   = $E2F2  ; FAC = A (high), Y (low), signed
SNGFLT   = $E301  ; FAC = Y, unsigned
CONINT   = $E6FB  ; X = FAC, from 0 to 255; ends with CHRGOT
INTBYTE  = $E6FE  ; X = FACINT, from 0 to 255; ends with CHRGOT
GETADR   = $E752  ; LINNUM, and A (high), Y (low) = FAC, from -65535 to 65535
INTADR   = $E75B  ; LINNUM, and A (high), Y (low) = FACINT
MULTWORD = $E2B6  ; A and Y (high), X (low) = STRNG2 * A (high), $64 (low); or OUT OF MEMORY

; Operators. They take the left operand from ARG.
SIGNS    = $DE59  ; SIGNSDIFFER = A xor FACSIGN; A and Z give FAC's exponent
ORFAC    = $DF4F  ; FAC = ARG OR FAC
ANDFAC   = $DF55  ; FAC = ARG AND FAC
FALSEFAC = $DF5D  ; FAC = 0
TRUEFAC  = $DF60  ; FAC = 1
RELATION = $DF6A  ; FAC = whether ARG is to FAC as RELFLAGS allows: 1 more, 2 equal, 4 less
STRREL   = $DF7D  ; the same for strings, with the left one's descriptor at ARG + 3
STRREL6  = $DF83  ; the same

; Assignment. All but the first store at FORPNT.
LETFOUND = $DA49  ; read "= expression", and store it in the variable that PTRGET just gave
LETEQUAL = $DA4D  ; read "= expression", and store it as VALTYP and INTFLG say
LETEXPR  = $DA52  ; the same, after the "="
LETVALUE = $DA63  ; store FAC, as an integer if N is set
LETPULL  = $DA62  ; the same, by a byte that it pulls; enter by JMP
LETINT   = $DA65  ; store FAC as an integer
LETWORD  = $DA6B  ; store FACINT

; Strings
GETSPT   = $DA7B  ; assign the string value in FAC to the descriptor at FORPNT
PUTSTR   = $DA9A  ; the same, for a string that has just been made
PUTCOPY  = $DAA1  ; the same, and its text is copied wherever it lies
COPY     = $DAB7  ; copy the descriptor at (Y,A) to FORPNT, and free it if it is temporary
STRINI   = $E3D5  ; DSCPTR = FACDESC, then STRSPA
STRSPA   = $E3DD  ; GETSPA, and DSCTMP = a descriptor of that space
STRLIT   = $E3E7  ; FAC = the text at (Y,A), up to a zero or a quote; STRNG2 = its end
STRLT1   = $E3E9  ; the same, up to a zero or the character X
STRLT2   = $E3ED  ; the same, up to a zero, CHARAC or ENDCHR
PUTNEW   = $E42A  ; FAC = DSCTMP, as a temporary string
GETSPA   = $E452  ; FRETOP, FRESPC and Y (high), X (low) = room for A characters; keeps A
GARBAG   = $E484  ; pack the strings that are in use against HIMEM
CAT      = $E597  ; finish an expression, from the string in FAC and the "+" at TXTPTR;
                  ; push a zero, then JMP here
MOVINS   = $E5D4  ; MOVSTR for the string whose descriptor is at STRNG1
MOVSTR   = $E5E2  ; copy A characters from Y (high), X (low) to FRESPC, and step that
MOVINDEX = $E5E6  ; the same from INDEX
FRESTR   = $E5FD  ; CHKSTR, then FREFAC
FREFAC   = $E600  ; FRETMP for the string value in FAC
FRETMP   = $E604  ; free the descriptor at (Y,A), and its text, if it is temporary;
                  ; A = the length; INDEX and Y (high), X (low) = the text
FRETMS   = $E635  ; free only the descriptor; Z if it was temporary; keeps X
FRETEXT  = $E625  ; give back the A characters at FRETOP; INDEX = Y (high), X (low)
GETSTR   = $E6DC  ; FRESTR, but A and Y = the length, and VALTYP says "number"
PASSSTR  = $E73D  ; TXTPTR = STRNG2

; Functions, with the argument in FAC
DO_PDL  = $DFCD
DO_SCRN = $DEF9  ; it reads its own, after the token at TXTPTR
DO_FRE  = $E2DE
DO_POS  = $E2FF
DO_STR  = $E3C5  ; it returns to its caller's caller
DO_CHR  = $E646  ; likewise
DO_LEN  = $E6D6
DO_ASC  = $E6E5
ASCTEXT = $E6E8  ; the same for the text at INDEX; Z says that it is empty
DO_VAL  = $E707
DO_PEEK = $E764

; The same, called with these under the return address: another return address, which is
; dropped; the number; and the address of the string's descriptor. TXTPTR is after the number.
DO_LEFT  = $E65A
DO_RIGHT = $E686
DO_MID   = $E691

; Statements, entered after their token with CHRGOT's A and flags.
DO_LIST    = $D6A5
DO_NEW     = $D649
DO_CLEAR   = $D66A
DO_STOP    = $D86E
DO_RETURN  = $D96B
DO_FOR     = $D766
DO_END     = $D870
DO_CONT    = $D896
DO_RUN     = $D912
DO_GOSUB   = $D921
DO_IF      = $D9C9
DO_THEN    = $D9E1  ; what IF does after THEN, if the condition holds
DO_REM     = $D9DC
DO_ON      = $D9EC
DO_LET     = $DA46
DO_PRINT   = $DAD5
DO_GET     = $DBA0
DO_INPUT   = $DBB2
DO_READ    = $DBE2
DO_NEXT    = $DCF9
DO_DIM     = $DFD9
DO_DEF     = $E313
DO_POKE    = $E77B
DO_WAIT    = $E784
DO_CALL    = $F1D5
DO_IN      = $F1DE
DO_PR      = $F1E5
DO_PLOT    = $F225
DO_HLIN    = $F232
DO_VLIN    = $F241
DO_COLOR   = $F24F
DO_VTAB    = $F256
DO_SPEED   = $F262
DO_TRACE   = $F26D
DO_NOTRACE = $F26F
DO_NORMAL  = $F273
DO_INVERSE = $F277
DO_FLASH   = $F280
DO_HIMEM   = $F286
DO_LOMEM   = $F2A6
DO_ONERR   = $F2CB
DO_RESUME  = $F318
DO_DEL     = $F331
DO_GR      = $F390
DO_TEXT    = $F399
DO_HTAB    = $F7E7
DO_SAVE    = $D8B0  ; these five raise NO TAPE
DO_LOAD    = $D8C9
DO_STORE   = $F39F
DO_RECALL  = $F3BC
DO_SHLOAD  = $F775

; Statements whose numbers have been read, as compiled programs call them. "X" in a name
; stands for the last number, and "0" for one that counts from zero.
ON_FAC    = $D9EF  ; ON, by the number in FACINT + 1; call CHRGOT first
PDL_X     = $DFD0
POKE_X    = $E77E  ; at LINNUM
WAIT_X    = $E793  ; at LINNUM, with the mask in FORPNT
CALL_FAC  = $F1D8
IN_X      = $F1E1
PR_X      = $F1E8
LORES_X   = $F1FD  ; H2 and V2 = X, which must be below 48
ROW_X     = $F220  ; ILLEGAL QUANTITY unless X is below 48
PLOT_X    = $F228  ; in column FIRST
HLIN_X    = $F235  ; from FIRST to H2
HLIN_A    = $F236
VLIN_X    = $F244  ; from FIRST to V2
VLIN_A    = $F245
COLOR_X   = $F252
VTAB_X    = $F259
VTAB_0    = $F25A
SPEED_X   = $F265
HIMEM_FAC = $F289
HIMEM_AT  = $F28C  ; at LINNUM
HIMEM_A   = $F28E  ; the same, with its low byte in A
SETHIMEM  = $F299  ; the same, unchecked
LOMEM_FAC = $F2A9
LOMEM_AT  = $F2AC
HTAB_X    = $F7EA
HTAB_0    = $F7EB

; Addresses that programs call for the RTS there
RTS_D552 = $D552
RTS_D696 = $D696
RTS_D857 = $D857
RTS_D9A2 = $D9A2
RTS_DB02 = $DB02
RTS_F600 = $F600
RTS_F6F5 = $F6F5
