; Whole numbers to and from FAC. Fractions are rounded down.

EXPONENT_BYTE = $88     ; that of 128 to 255
EXPONENT_WORD = $90     ; that of 32768 to 65535

        section basic

; FACINT = an expression, or FAC, from 0 to 32767.
evaluate_index:
        jsr evaluate_number
to_index:
        lda FAC
        beq to_word
        lda FACSIGN
        bmi out_of_range

; FACINT = FAC, from -32767 to 32767.
to_integer:
        lda FAC
        cmp #EXPONENT_WORD
        bcs out_of_range

; FACINT = the low 16 bits of FAC, whose exponent is A.
; Out: A = the low 8; carry clear; X = FAC and V clear, but zero keeps them.
to_word:
        tay
        beq @zero
        ldx FACSIGN
        bmi @general
        cmp #EXPONENT_BYTE + 1
        bcs @two_bytes
        ldx #0
        stx FACINT
        cmp #$81
        bcc @less_than_one
        lda FAC + 1
@halve: cpy #EXPONENT_BYTE
        beq @low
        lsr a
        iny
        bne @halve
@zero:  sta FACINT
        beq @store
@two_bytes:
        lda FAC + 1
        sta FACINT
        lda FAC + 2
@shift: cpy #EXPONENT_WORD
        beq @low
        lsr FACINT
        ror a
        iny
        bne @shift
@general:
        jsr f_fix
        ldx FACINT + 1
@less_than_one:
        txa
@low:   ldx #FAC
        clv
@store: sta FACINT + 1
        clc
        rts

out_of_range:
        jmp illegal_quantity

; LINNUM, and A (high), Y (low) = an expression, or FAC, from -65535 to 65535.
evaluate_address:
        jsr evaluate_number
        entry GETADR
to_address:
        lda FAC
        cmp #EXPONENT_WORD + 1
        bcs out_of_range
        jsr to_word
        entry INTADR
        lda FACINT
        sta LINNUM + 1
        ldy FACINT + 1
        sty LINNUM
        rts

; LINNUM = an address; then, after a comma, X = a byte.
        entry GETADRBYT
evaluate_address_and_byte:
        jsr evaluate_number
        entry ADRBYTE
        jsr to_address
        entry COMBYTE
evaluate_comma_byte:
        jsr expect_comma
        jmp evaluate_byte

; X and FACINT + 1 = an expression, or FAC, from 0 to 255. End with CHRGOT.
        entry GTBYTC
evaluate_next_byte:
        jsr CHRGET
        entry GETBYT
evaluate_byte:
        jsr evaluate_number
        entry CONINT
to_byte:
        jsr to_index
        ldy #0
        entry INTBYTE
        ldx FACINT + 1
        lda FACINT
        bne @too_large
        jmp CHRGOT
@too_large:
        jmp illegal_quantity

; FAC = A (high), Y (low), signed.
        entry GIVAYF
from_integer:
        tax
        bpl from_word
        sta FAC + 1
        sty FAC + 2
        ldx #0
        stx VALTYP
        ldx #EXPONENT_WORD
        jmp f_float_signed

; The same, unsigned.
from_word:
        tax
        beq from_byte
        sty FAC + 2
        ldy #EXPONENT_WORD
        txa
        bmi load_top
@shift: dey
        asl FAC + 2
        rol a
        bpl @shift
        bmi load_top

; FAC = 0 or 1.
        entry FALSEFAC
load_false:
        ldy #0
        beq from_byte
        entry TRUEFAC
load_true:
        ldy #$81
        ldx #0
        stx FAC + 2
        inx
        lda #$80
        bne load_top

; FAC = Y.
        entry SNGFLT
from_byte:
        ldx #0
        stx FAC + 2
        tya
        beq load_top
        ldy #EXPONENT_BYTE
        tax
        bmi load_top
@shift: dey
        asl a
        bpl @shift

; FAC = the positive number with exponent Y and mantissa A and FAC + 2.
; Out: as f_normalise leaves them.
load_top:
        sty FAC
        sta FAC + 1
        ldy #0
        sty FAC + 3
        sty FAC + 4
        sty FACSIGN
        sty FACEXT
        sty VALTYP
        clv
        cpy FAC
        lda FAC
        rts
