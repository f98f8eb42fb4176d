; Constants that the Monitor and the 80-column firmware share.

; Characters, as the keyboard gives them and COUT takes them.
K_HIGH      = $80
K_CTRL      = $40               ; K_CTRL + 'C' is Ctrl-C
K_BELL      = $87
K_LEFT      = $88
K_DOWN      = $8A
K_UP        = $8B
K_RETURN    = $8D
K_RIGHT     = $95
K_ESCAPE    = $9B
K_SPACE     = $A0
K_QUOTE     = $A7
K_BACKSLASH = $DC
K_DELETE    = $FF

; What the 80-column firmware obeys, beyond those.
K_40_COLUMNS = K_CTRL + 'Q'
K_80_COLUMNS = K_CTRL + 'R'
K_QUIT       = K_CTRL + 'U'

; Bits of VMODE.
M_INACTIVE  = $80               ; the 80-column firmware is off, or Pascal has it
M_ESCAPE    = $40               ; the next key is part of an escape sequence
M_NO_CODES  = $20               ; obey no control codes but those that COUT1 knows
M_NO_CURSOR = $10               ; Pascal: hide the cursor
M_GOTO      = $08               ; Pascal: a column or a row comes next
M_INVERSE   = $04               ; Pascal: print in inverse
M_NO_FEED   = $02               ; with that, COUT1 starts a new line in the same row
M_NO_MOUSE  = $01               ; inverse capitals are letters, not MouseText
M_OFF       = $FF               ; all of them, after a reset

; Screen holes of slot 3, beyond those that programs know by name.
C80_CHAR     = $067B            ; the character being printed; Pascal 1.0 passes it here
GOTO_COLUMN  = $06FB            ; Pascal: the column that came, or negative until it has
UNDER_CURSOR = $077B            ; Pascal: the screen code that the cursor covers
CURSOR_CODE  = $07FB            ; IIc: the cursor's screen code, or one of these two
BLINKING_CURSOR = $FF
STEADY_CURSOR   = $00

; Bits of FORMAT: the signs round an operand, and its length.
F_ADDRESS   = $80
F_OPEN      = $40
F_IMMEDIATE = $20
F_X         = $10
F_CLOSE     = $08
F_Y         = $04
F_LENGTH    = $03
F_BRANCH    = $9D               ; a value that no other operand has

dis_operand = H2                    ; disassembler: the two bytes after the opcode

CLICK_DELAY = 107               ; times 5 cycles: half a period of about 1 kHz
BELL_CLICKS = 192

NORMAL_MASK  = $FF              ; values of INVFLG
FLASH_MASK   = $7F
INVERSE_MASK = $3F

TEXT_PAGE    = $0400
TEXT_ROWS    = 24
TEXT_COLUMNS = 40
MIXED_ROW    = 20               ; the first row of text under graphics

IIE_VERSION = $06               ; at VERSION on every IIe and IIc

JMP_OPCODE     = $4C
BIT_ZP_OPCODE  = $24            ; skips the next byte, and keeps the carry
BIT_ABS_OPCODE = $2C            ; skips the next two
BCC_OPCODE     = $90
RTS_OPCODE     = $60
RTI_OPCODE     = $40
PLA_OPCODE     = $68
STA_OPCODE     = $8D
STA_Y_OPCODE   = $99
TAX_OPCODE     = $AA
TAY_OPCODE     = $A8
TXS_OPCODE     = $9A

PORT_SIZE = $20                 ; what a port of the IIc takes of page $C2

STACK                 = $0100
EXPANSION_ROM         = $C800
RELEASE_EXPANSION_ROM = $CFFF
BASIC_COLD            = $E000
BASIC_WARM            = $E003
MONITOR_ROM           = $F800
FAMILY_NAME           = $FB09
