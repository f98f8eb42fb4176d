; Reading the tables of opcodes.s. These routines take the opcode in FORMAT, and keep X.

; Point Y and the carry at the opcode's place in the tables. Clobbers A.
.macro find_opcode
        lda FORMAT
        asl a
        tay
.endmacro

; Then A = one of its two fields. N is set by a name's number.
NAME_FIELD = 0
MODE_FIELD = 1

.macro read_field field
        lda dis_low_opcodes + field,y
        bcc * + 5
        lda dis_high_opcodes + field,y
.endmacro

; INSDS2, which on a IIe knows the 6502's instructions alone. Out: as dis_describe, but for A.
dis_decode:
        find_opcode
.if .not MODEL_IIC
        read_field NAME_FIELD
        bmi dis_undefined
.endif
dis_store_mode:
        read_field MODE_FIELD
dis_store:
        sta FORMAT
        and #F_LENGTH
        sta LENGTH
        ldy #0
        rts

dis_undefined:
        .assert I_UNDEFINED = 0 && AM_IMP = 0, error
        lda #0
        beq dis_store

; Out: A = its name's offset in dis_names; FORMAT; LENGTH; Y = 0.
dis_describe:
        find_opcode
        read_field NAME_FIELD
.if .not ENHANCED
        bmi dis_undefined
.endif
        php
        and #<~CMOS
        sta LENGTH
        asl a
        adc LENGTH
        plp
        pha
        jsr dis_store_mode
        pla
        rts
