; Addresses inside the Monitor's routines that programs enter too, or that published lists give.
; pocket2.inc leaves them out, so that their names stay free for your own labels.

; Lo-res graphics
PLOT0    = $F806    ; PLOT1, in the lower block if carry is set, else in the upper
RTMASK   = $F80C    ; MASK = A, then PLOT1
HLINE1   = $F81C    ; go on with HLINE after column Y
VLINEZ   = $F826    ; VLINE from row A + 1 + carry
RTS1     = $F831    ; RTS
GBCALC   = $F856    ; GBASL = A OR 4 A
SETCOL2  = $F866    ; SETCOL, for A from 0 to 15
SCRN1    = $F872    ; SCRN of text row A: its lower block if carry is set, else its upper
HIGHNIB  = $F87B    ; A = its high nibble
RTMSKZ   = $F87F    ; A = its low nibble

; Disassembler
INSDS1_0 = $F886    ; INSDS1, but print Y and X as the address
INSDS1_1 = $F889    ; print three spaces, then INSDS1_2
INSTDSP2 = $F8D3    ; the rest of INSTDSP, after INSDS1
PRBL4    = $F950    ; PRBL2, unless Z is set
PCADJ4   = $F95C    ; add PCL and the carry to A (low) and Y (high)
RTS2     = $F961    ; RTS

; Interrupts and reset
IRQ2     = $FA42    ; IRQ, with A already in ACC: ProDOS comes here
INITAN   = $FA6F    ; RESET, but the window and the hooks stay
NEWMON   = $FA81    ; RESET, but the switches stay too
REBOOT   = $FA87    ; PWRUP: CALL -1401
REBOOT2  = $FA88    ; PWRUP
NOFIX    = $FAA3    ; go through SOFTEV
SETPG3   = $FAA9    ; PWRUP, but the screen stays
RDSP1    = $FAE4    ; show the saved registers from number X + 5 on
RTBL     = $FB19    ; table: the registers' names

; Paddles and screen modes
PREAD2   = $FB25    ; PREAD4, counting on from Y
RTS2D    = $FB2E    ; RTS
INIT2    = $FB33    ; INIT, but STATUS stays
INIT2_1  = $FB34    ; shift $C0,X right, then INIT3: a typing error for INIT2
INIT3    = $FB36    ; show page 1, then SETTXT
SETTXT2  = $FB3C    ; a full window, whatever the screen shows
SETGR2   = $FB43    ; SETGR, but graphics are not switched on
SETGR3   = $FB46    ; SETGR, with no switch at all
SETGR4   = $FB49    ; window = the last four rows
SETWND2  = $FB51    ; SETWND, but the window's top and left edge stay
TABV0    = $FB59    ; move the cursor to the last row
SETPWRC2 = $FB72    ; SETPWRC, with SOFTEV's high byte in A

; Text on the screen
NOWAIT   = $FB94    ; VIDOUT
ESCOLD   = $FB97    ; obey Esc and the key in A, from "@" to "F"
BSCLC2   = $FBD0    ; BASL = A OR 4 A
BELL1_1  = $FBDF    ; WAIT, then BELL1_2
RTS2B    = $FBEF    ; RTS
RTS3     = $FBFC    ; RTS
VIDOUT0  = $FC01    ; VIDOUT, for programs that patch its first bytes in the language card
VIDOUT1  = $FC04    ; obey the control code in A
UP2      = $FC20    ; UP, even out of the window
ESC1     = $FC2C    ; ESCOLD
RTS4     = $FC3D    ; RTS: CALL -963, a typing error for HOME
CR2      = $FC64    ; move the cursor to column A of the next row
LF2      = $FC68    ; LF, with CV already one more
SCROLL0  = $FC6E    ; SCROLL, and move the cursor up with the text
WAIT2    = $FCA9    ; WAIT
RTS4A    = $FCB3    ; RTS
RTS4B    = $FCC8    ; RTS

; Input and output through the hooks
KEYIN1   = $FD1D    ; KEYIN, leaving A at column Y, as programs for the II Plus expect
RDESC    = $FD2F    ; RDCHAR, just after Esc
NOTCR    = $FD3D    ; echo and obey the key at IN,X, then go on with the line
NOTCR1   = $FD5F    ; keep the key at IN,X, then go on with the line
GETLN2   = $FD6B    ; on a 65C02, GETLN0
WAITRET2 = $FD70    ; BCKSPC, but for the first key: CALL -656
BCKSPC   = $FD71    ; take a character back, then go on with the line
CAPTST   = $FD7E    ; ADDINP
ADDINP   = $FD84    ; take A as the line's next key
PRYX3    = $FD99    ; PRYX2 on the same line
PRDASH   = $FD9E    ; print "-"
MOD8CHK  = $FDAD    ; XAM, with no address unless A1 starts a row of eight
DATAOUT  = $FDB6    ; XAM, with no address first
RTS4C    = $FDC5    ; RTS
XAMPM    = $FDC6    ; add or subtract if A is "+" or "-"; else XAM
PREQUAL  = $FDD3    ; print "=" and A in hex

; The Monitor's commands
UPMON    = $FCFD    ; A = the character at IN,Y as a capital; step Y
STOR     = $FE0B    ; MODE = A; store A2L at A3, and step that
RTI1     = $FE12    ; RTI, for programs that switch the language card out just before it
RTS5     = $FE17    ; RTS
SETMDZ   = $FE1D    ; MODE = A
LT2      = $FE22    ; LT, for the low bytes alone if X is 0
LIST1    = $FE61    ; LIST from PCL: CALL -415
MINI     = $FE6C    ; the "!" command
A1PCRTS  = $FE7F    ; RTS
INPORT2  = $FE8D    ; IN#A2L
OUTPORT2 = $FE97    ; PR#A2L
KBDTYPO  = $FE98    ; RTS: a boot sector in wide use calls this for SETKBD, and needs nothing done
IOPRT    = $FE9B    ; point the hook at X to slot A2L, or for slot 0 to offset Y in COUT1's page
GO2      = $FEB9    ; RESTORE, then run at PCL
GO3      = $FEBC    ; run at PCL
BELL3    = $FF3C    ; COUT
RESTORE2 = $FF42    ; RESTORE, with P on the stack: enter by JMP
RESTR1   = $FF44    ; RESTORE2 without A
MONZ1    = $FF6B    ; MONZ with A as the prompt
MONZ2    = $FF6D    ; MONZ with PROMPT as it is
RTS6     = $FFCB    ; RTS, for programs that switch the language card out just before it

; The 80-column firmware
C80_INPUT = $C305   ; KSWL and CSWL point to these two while it is on
C80_OUTPUT = $C307
PINIT    = $C34A    ; Pascal 1.1: these four, which $C30D-$C310 lead to
PREAD11  = $C350
PWRITE   = $C356
PSTATUS  = $C35C
C80_IRQ  = $C3FA    ; where the vector at $FFFE leads on the later models
PINIT10  = $C800    ; Pascal 1.0: start
PREAD10  = $C84D    ; Pascal 1.0: A and $067B = a key
PWRITE10 = $C9AA    ; Pascal 1.0: print the character at $067B
