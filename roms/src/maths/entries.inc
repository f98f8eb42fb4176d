; The floating-point package's entry points.
;
; "(Y,A)" is the packed number at the address with Y high and A low. Unless a
; routine says otherwise it clobbers A, X, Y, ARG, FPOINTER, FPRODUCT, FSCRATCH
; and SIGNSDIFFER. Those marked * also clobber FTEMP1-3, FTERMS and FSERIES.
; Results are left unrounded, with eight more bits in FACEXT; storing rounds.
; Errors leave through BASIC's ERROR. Those marked *, RND, FOUT and CONUPKY run in the
; second ROM bank, and so clobber $92 too.

; Arithmetic. The forms that end in T take the left operand from ARG.
FADDH      = $E7A0  ; FAC = FAC + 0.5
FSUB       = $E7A7  ; FAC = (Y,A) - FAC
FSUBT      = $E7AA  ; FAC = ARG - FAC
FADD       = $E7BE  ; FAC = (Y,A) + FAC
FADDT      = $E7C1  ; FAC = ARG + FAC
FMULT      = $E97F  ; FAC = (Y,A) * FAC
FMULTT     = $E982  ; FAC = ARG * FAC
FDIV       = $EA66  ; FAC = (Y,A) / FAC
FDIVT      = $EA69  ; FAC = ARG / FAC
FPWRT      = $EE97  ; FAC = ARG ^ FAC *
MUL10      = $EA39  ; FAC = FAC * 10
DIV10      = $EA55  ; FAC = ABS(FAC) / 10
FDIVM      = $EA5E  ; FAC = ARG / (Y,A), with the sign in X
FDIVMS     = $EA60  ; the same, with the sign in SIGNSDIFFER
NEGOP      = $EED0  ; FAC = -FAC; clobbers only A
NORMAL_FAC = $E82E  ; shift FAC's mantissa up until its top bit is set
SIGNNORM   = $E829  ; the same, after COMPLEMENT if the carry is clear
ZEROFAC    = $E84E  ; FAC = 0; clobbers only A
COMPLEMENT = $E89E  ; negate FAC's mantissa as a whole number, and invert its sign
OVERFLOW   = $E8D5  ; raise ?OVERFLOW ERROR
DIVERR     = $EAE1  ; raise ?DIVISION BY ZERO ERROR

; Moves. They leave ARG alone unless it is the destination.
CONUPK    = $E9E3  ; ARG = (Y,A); A and Z give FAC's exponent; keeps X
CONUPKI   = $E9E7  ; the same from FPOINTER
CONUPKY   = $E9E9  ; the same for the number whose last byte is at (FPOINTER),Y
MOVFM     = $EAF9  ; FAC = (Y,A); A and Z give its exponent; Y = 0; keeps X
MOVFMI    = $EAFD  ; the same from FPOINTER
MOV2F     = $EB1E  ; FTEMP2 = FAC, rounded
MOV1F     = $EB21  ; FTEMP1 = FAC, rounded
MOVML     = $EB23  ; the five bytes at X in the zero page = FAC, rounded
MOVFORPNT = $EB27  ; the number that $85-$86 point to = FAC, rounded
MOVMF     = $EB2B  ; the number at Y (high), X (low) = FAC, rounded; Y = 0
MOVMFY    = $EB32  ; FAC, not rounded, goes to FPOINTER
MOVFA     = $EB53  ; FAC = ARG; keeps Y
MOVAF     = $EB63  ; ARG = FAC, rounded; keeps Y
MOVEF     = $EB66  ; ARG = FAC, not rounded
RNDB      = $EB72  ; round FAC by FACEXT; keeps X and Y

; The stack
PUSHFAC  = $DE10  ; push FAC, rounded, as six bytes
PUSHFACA = $DE15  ; the same, with A for its sign
PUSHSIZE = $DE20  ; the same without a sign, and go on at $5E-$5F; enter by JMP
PULLARG  = $DE47  ; pull those six bytes into ARG, as CONUPK leaves it; enter by JMP

; Signs and comparison. They leave ARG alone.
SIGN    = $EB82  ; A = 1, 0 or $FF as FAC >, = or < 0; sets N, Z; keeps X, Y
SIGNFAC = $EB86  ; the same by FACSIGN alone
SIGNA   = $EB88  ; the same by A
FCOMP   = $EBB2  ; A = 1, 0 or $FF as FAC, rounded, >, = or < (Y,A); sets N, Z
FCOMPI  = $EBB6  ; the same with the number at $60-$61
FCOMPY  = $EBB8  ; the same with the number Y bytes after that

; Whole numbers. They leave ARG alone.
FLOAT   = $EB93  ; FAC = A, signed
FLOAT16 = $EB9B  ; FAC = FAC+1 (high), FAC+2 (low), signed; needs X = $90
FLOATU  = $EBA0  ; the same, unsigned; needs X = $90 and the carry set
QINT    = $EBF2  ; FAC+1 (high) to FAC+4 = INT(FAC), signed, and A = the fraction; needs ABS(FAC) < 2^31

; Functions: FAC = f(FAC).
SGN     = $EB90
ABS     = $EBAF
INT     = $EC23  ; its low byte goes to $0D too
SQR     = $EE8D  ; *
LOG     = $E941  ; *
EXP     = $EF09  ; *
RND     = $EFAE
RNDNEXT = $EFB4  ; RND(1), or RND(0) if X is 0
COS     = $EFEA  ; *
SIN     = $EFF1  ; *
TAN     = $F03A  ; *
ATN     = $F09E  ; *

; Polynomials. (Y,A) is the degree, then packed coefficients, highest first.
POLYODD = $EF5C  ; FAC = FAC * P(FAC * FAC) *
POLY    = $EF72  ; FAC = P(FAC) *

; Text. FIN and FOUT also clobber FTEMP2, FTERMS and FSERIES.
FIN      = $EC4A  ; FAC = the number at TXTPTR; call CHRGOT first; TXTPTR ends after it
FINSCALE = $EC9E  ; FAC = FAC * 10 ^ ($9A - $99), negated if bit 7 of $A3 is set
ADDACC   = $ECD5  ; FAC = FAC + A, signed
INPRT    = $ED19  ; print " IN " and the current line number
CURPRT   = $ED20  ; print the current line number
LINPRT   = $ED24  ; print A (high), X (low) as an unsigned number
PRNTFAC  = $ED2E  ; print FAC
PRNTTEXT = $ED31  ; STROUT
FOUT     = $ED34  ; FBUFFER = FAC as ASCII, ended by zero; (Y,A) = FBUFFER; clobbers FAC
FOUTY    = $ED36  ; the same at FBUFFER - 1 + Y; STR$ uses Y = 0

; Packed constants.
CON_ZERO     = $E09A
CON_ONE      = $E913
CON_SQR_HALF = $E92D
CON_SQR_TWO  = $E932
CON_NEG_HALF = $E937
CON_LOG_TWO  = $E93C
CON_TEN      = $EA50
CON_BILLION  = $ED14
CON_HALF     = $EE64
CON_LOG2_E   = $EEDB
CON_HALF_PI  = $F066
CON_TWO_PI   = $F06B
CON_QUARTER  = $F070
