; The instructions of the 6502 and 65C02, for the disassembler and the mini-assembler.

; An addressing mode is a value of FORMAT.
AM_IMP = 0
AM_IMM = F_IMMEDIATE + 1
AM_REL = F_BRANCH
AM_ZP  = F_ADDRESS + 1
AM_ZPX = F_ADDRESS + F_X + 1
AM_ZPY = F_ADDRESS + F_Y + 1
AM_IZP = F_OPEN + F_CLOSE + 1
AM_IZX = F_OPEN + F_X + F_CLOSE + 1
AM_IZY = F_OPEN + F_CLOSE + F_Y + 1
AM_ABS = F_ADDRESS + 2
AM_ABX = F_ADDRESS + F_X + 2
AM_ABY = F_ADDRESS + F_Y + 2
AM_IND = F_OPEN + F_CLOSE + 2
AM_IAX = F_OPEN + F_X + F_CLOSE + 2

CMOS = $80                      ; added to a name's number where the 6502 lacks the instruction

; Each sign of an operand, after the bits of FORMAT that call for it.
        table
dis_signs:
        .byte F_IMMEDIATE, K_HIGH + '#'
        .byte F_OPEN, K_HIGH + '('
        .byte F_ADDRESS | F_OPEN | F_IMMEDIATE, K_HIGH + '$'
        .byte F_X, K_HIGH + ','
        .byte F_X, K_HIGH + 'X'
        .byte F_CLOSE, K_HIGH + ')'
        .byte F_Y, K_HIGH + ','
        .byte F_Y, K_HIGH + 'Y'

DOLLAR_SIGN = 4                 ; its offset; the number follows it
SIGNS_SIZE  = 16

; Give a name the next number.
.macro mnemonic constant, letters
constant = mnemonics
mnemonics .set mnemonics + 1
        high_text letters
.endmacro

mnemonics .set 0

        table
dis_names:
        mnemonic I_UNDEFINED, "???"
        mnemonic I_ADC, "ADC"
        mnemonic I_AND, "AND"
        mnemonic I_ASL, "ASL"
        mnemonic I_BCC, "BCC"
        mnemonic I_BCS, "BCS"
        mnemonic I_BEQ, "BEQ"
        mnemonic I_BIT, "BIT"
        mnemonic I_BMI, "BMI"
        mnemonic I_BNE, "BNE"
        mnemonic I_BPL, "BPL"
        mnemonic I_BRA, "BRA"
        mnemonic I_BRK, "BRK"
        mnemonic I_BVC, "BVC"
        mnemonic I_BVS, "BVS"
        mnemonic I_CLC, "CLC"
        mnemonic I_CLD, "CLD"
        mnemonic I_CLI, "CLI"
        mnemonic I_CLV, "CLV"
        mnemonic I_CMP, "CMP"
        mnemonic I_CPX, "CPX"
        mnemonic I_CPY, "CPY"
        mnemonic I_DEC, "DEC"
        mnemonic I_DEX, "DEX"
        mnemonic I_DEY, "DEY"
        mnemonic I_EOR, "EOR"
        mnemonic I_INC, "INC"
        mnemonic I_INX, "INX"
        mnemonic I_INY, "INY"
        mnemonic I_JMP, "JMP"
        mnemonic I_JSR, "JSR"
        mnemonic I_LDA, "LDA"
        mnemonic I_LDX, "LDX"
        mnemonic I_LDY, "LDY"
        mnemonic I_LSR, "LSR"
        mnemonic I_NOP, "NOP"
        mnemonic I_ORA, "ORA"
        mnemonic I_PHA, "PHA"
        mnemonic I_PHP, "PHP"
        mnemonic I_PHX, "PHX"
        mnemonic I_PHY, "PHY"
        mnemonic I_PLA, "PLA"
        mnemonic I_PLP, "PLP"
        mnemonic I_PLX, "PLX"
        mnemonic I_PLY, "PLY"
        mnemonic I_ROL, "ROL"
        mnemonic I_ROR, "ROR"
        mnemonic I_RTI, "RTI"
        mnemonic I_RTS, "RTS"
        mnemonic I_SBC, "SBC"
        mnemonic I_SEC, "SEC"
        mnemonic I_SED, "SED"
        mnemonic I_SEI, "SEI"
        mnemonic I_STA, "STA"
        mnemonic I_STX, "STX"
        mnemonic I_STY, "STY"
        mnemonic I_STZ, "STZ"
        mnemonic I_TAX, "TAX"
        mnemonic I_TAY, "TAY"
        mnemonic I_TRB, "TRB"
        mnemonic I_TSB, "TSB"
        mnemonic I_TSX, "TSX"
        mnemonic I_TXA, "TXA"
        mnemonic I_TXS, "TXS"
        mnemonic I_TYA, "TYA"

; A name and a mode for each of four opcodes. The last is always undefined.
.macro four name_0, mode_0, name_1, mode_1, name_2, mode_2
        .byte name_0, mode_0, name_1, mode_1, name_2, mode_2, I_UNDEFINED, AM_IMP
.endmacro

        table
dis_low_opcodes:
        four I_BRK, AM_IMP,         I_ORA, AM_IZX,         I_UNDEFINED, AM_IMP   ; $00
        four I_TSB + CMOS, AM_ZP,   I_ORA, AM_ZP,          I_ASL, AM_ZP          ; $04
        four I_PHP, AM_IMP,         I_ORA, AM_IMM,         I_ASL, AM_IMP         ; $08
        four I_TSB + CMOS, AM_ABS,  I_ORA, AM_ABS,         I_ASL, AM_ABS         ; $0C
        four I_BPL, AM_REL,         I_ORA, AM_IZY,         I_ORA + CMOS, AM_IZP  ; $10
        four I_TRB + CMOS, AM_ZP,   I_ORA, AM_ZPX,         I_ASL, AM_ZPX         ; $14
        four I_CLC, AM_IMP,         I_ORA, AM_ABY,         I_INC + CMOS, AM_IMP  ; $18
        four I_TRB + CMOS, AM_ABS,  I_ORA, AM_ABX,         I_ASL, AM_ABX         ; $1C
        four I_JSR, AM_ABS,         I_AND, AM_IZX,         I_UNDEFINED, AM_IMP   ; $20
        four I_BIT, AM_ZP,          I_AND, AM_ZP,          I_ROL, AM_ZP          ; $24
        four I_PLP, AM_IMP,         I_AND, AM_IMM,         I_ROL, AM_IMP         ; $28
        four I_BIT, AM_ABS,         I_AND, AM_ABS,         I_ROL, AM_ABS         ; $2C
        four I_BMI, AM_REL,         I_AND, AM_IZY,         I_AND + CMOS, AM_IZP  ; $30
        four I_BIT + CMOS, AM_ZPX,  I_AND, AM_ZPX,         I_ROL, AM_ZPX         ; $34
        four I_SEC, AM_IMP,         I_AND, AM_ABY,         I_DEC + CMOS, AM_IMP  ; $38
        four I_BIT + CMOS, AM_ABX,  I_AND, AM_ABX,         I_ROL, AM_ABX         ; $3C
        four I_RTI, AM_IMP,         I_EOR, AM_IZX,         I_UNDEFINED, AM_IMP   ; $40
        four I_UNDEFINED, AM_IMP,   I_EOR, AM_ZP,          I_LSR, AM_ZP          ; $44
        four I_PHA, AM_IMP,         I_EOR, AM_IMM,         I_LSR, AM_IMP         ; $48
        four I_JMP, AM_ABS,         I_EOR, AM_ABS,         I_LSR, AM_ABS         ; $4C
        four I_BVC, AM_REL,         I_EOR, AM_IZY,         I_EOR + CMOS, AM_IZP  ; $50
        four I_UNDEFINED, AM_IMP,   I_EOR, AM_ZPX,         I_LSR, AM_ZPX         ; $54
        four I_CLI, AM_IMP,         I_EOR, AM_ABY,         I_PHY + CMOS, AM_IMP  ; $58
        four I_UNDEFINED, AM_IMP,   I_EOR, AM_ABX,         I_LSR, AM_ABX         ; $5C
        four I_RTS, AM_IMP,         I_ADC, AM_IZX,         I_UNDEFINED, AM_IMP   ; $60
        four I_STZ + CMOS, AM_ZP,   I_ADC, AM_ZP,          I_ROR, AM_ZP          ; $64
        four I_PLA, AM_IMP,         I_ADC, AM_IMM,         I_ROR, AM_IMP         ; $68
        four I_JMP, AM_IND,         I_ADC, AM_ABS,         I_ROR, AM_ABS         ; $6C
        four I_BVS, AM_REL,         I_ADC, AM_IZY,         I_ADC + CMOS, AM_IZP  ; $70
        four I_STZ + CMOS, AM_ZPX,  I_ADC, AM_ZPX,         I_ROR, AM_ZPX         ; $74
        four I_SEI, AM_IMP,         I_ADC, AM_ABY,         I_PLY + CMOS, AM_IMP  ; $78
        four I_JMP + CMOS, AM_IAX,  I_ADC, AM_ABX,         I_ROR, AM_ABX         ; $7C

        table
dis_high_opcodes:
        four I_BRA + CMOS, AM_REL,  I_STA, AM_IZX,         I_UNDEFINED, AM_IMP   ; $80
        four I_STY, AM_ZP,          I_STA, AM_ZP,          I_STX, AM_ZP          ; $84
        four I_DEY, AM_IMP,         I_BIT + CMOS, AM_IMM,  I_TXA, AM_IMP         ; $88
        four I_STY, AM_ABS,         I_STA, AM_ABS,         I_STX, AM_ABS         ; $8C
        four I_BCC, AM_REL,         I_STA, AM_IZY,         I_STA + CMOS, AM_IZP  ; $90
        four I_STY, AM_ZPX,         I_STA, AM_ZPX,         I_STX, AM_ZPY         ; $94
        four I_TYA, AM_IMP,         I_STA, AM_ABY,         I_TXS, AM_IMP         ; $98
        four I_STZ + CMOS, AM_ABS,  I_STA, AM_ABX,         I_STZ + CMOS, AM_ABX  ; $9C
        four I_LDY, AM_IMM,         I_LDA, AM_IZX,         I_LDX, AM_IMM         ; $A0
        four I_LDY, AM_ZP,          I_LDA, AM_ZP,          I_LDX, AM_ZP          ; $A4
        four I_TAY, AM_IMP,         I_LDA, AM_IMM,         I_TAX, AM_IMP         ; $A8
        four I_LDY, AM_ABS,         I_LDA, AM_ABS,         I_LDX, AM_ABS         ; $AC
        four I_BCS, AM_REL,         I_LDA, AM_IZY,         I_LDA + CMOS, AM_IZP  ; $B0
        four I_LDY, AM_ZPX,         I_LDA, AM_ZPX,         I_LDX, AM_ZPY         ; $B4
        four I_CLV, AM_IMP,         I_LDA, AM_ABY,         I_TSX, AM_IMP         ; $B8
        four I_LDY, AM_ABX,         I_LDA, AM_ABX,         I_LDX, AM_ABY         ; $BC
        four I_CPY, AM_IMM,         I_CMP, AM_IZX,         I_UNDEFINED, AM_IMP   ; $C0
        four I_CPY, AM_ZP,          I_CMP, AM_ZP,          I_DEC, AM_ZP          ; $C4
        four I_INY, AM_IMP,         I_CMP, AM_IMM,         I_DEX, AM_IMP         ; $C8
        four I_CPY, AM_ABS,         I_CMP, AM_ABS,         I_DEC, AM_ABS         ; $CC
        four I_BNE, AM_REL,         I_CMP, AM_IZY,         I_CMP + CMOS, AM_IZP  ; $D0
        four I_UNDEFINED, AM_IMP,   I_CMP, AM_ZPX,         I_DEC, AM_ZPX         ; $D4
        four I_CLD, AM_IMP,         I_CMP, AM_ABY,         I_PHX + CMOS, AM_IMP  ; $D8
        four I_UNDEFINED, AM_IMP,   I_CMP, AM_ABX,         I_DEC, AM_ABX         ; $DC
        four I_CPX, AM_IMM,         I_SBC, AM_IZX,         I_UNDEFINED, AM_IMP   ; $E0
        four I_CPX, AM_ZP,          I_SBC, AM_ZP,          I_INC, AM_ZP          ; $E4
        four I_INX, AM_IMP,         I_SBC, AM_IMM,         I_NOP, AM_IMP         ; $E8
        four I_CPX, AM_ABS,         I_SBC, AM_ABS,         I_INC, AM_ABS         ; $EC
        four I_BEQ, AM_REL,         I_SBC, AM_IZY,         I_SBC + CMOS, AM_IZP  ; $F0
        four I_UNDEFINED, AM_IMP,   I_SBC, AM_ZPX,         I_INC, AM_ZPX         ; $F4
        four I_SED, AM_IMP,         I_SBC, AM_ABY,         I_PLX + CMOS, AM_IMP  ; $F8
        four I_UNDEFINED, AM_IMP,   I_SBC, AM_ABX,         I_INC, AM_ABX         ; $FC
