; Expressions: operands joined by binary operators.
;
; A left operand waits on the stack, under its operator, until an operator that
; binds no more tightly comes along. An operator is one byte: how tightly it
; binds in the top three bits, and below them which one it is.

BINDS_OR       = 1 << 5
BINDS_AND      = 2 << 5
BINDS_RELATION = 3 << 5
BINDS_SUM      = 4 << 5
BINDS_PRODUCT  = 5 << 5
BINDS_POWER    = 6 << 5
BINDING        = %11100000
ON_STRINGS     = %00010000  ; the left operand is the address of a descriptor
ARITHMETIC     = %00001000  ; the low bits count from T_PLUS; if clear, they are IF_ bits

IF_GREATER = 1
IF_EQUAL   = 2
IF_LESS    = 4

OPERATOR_PLUS  = BINDS_SUM | ARITHMETIC
FAC_SIZE       = FACSIGN + 1 - FAC
OPERATION_ROOM = 15     ; on the stack; Applesoft gives up at the same depth of GOSUB

        section basic

; FAC = the expression at TXTPTR. Out: VALTYP = its type; A and Z = FAC's exponent.
        entry FRMEVL
evaluate:
        lda #0                  ; no operator waits
right_operand:                  ; of the operator A
        pha
        jsr operand
        entry CAT
after_operand:
        ldy #0
        lda (TXTPTR),y
        cmp #T_PLUS
        bcc @no_operator
        cmp #T_LESS + 1
        bcs @no_operator
        tax
        ldy operators - T_PLUS,x
        cpx #T_GREATER
        bcc @one_token
        jsr read_relation
        bne @no_operator
@one_token:
        jsr CHRGET
@no_operator:
        sty OPERATOR

@reduce:
        pla
        beq @none_waits
        tax
        ora #<~BINDING
        cmp OPERATOR
        bcc @waits_on
        txa
        and #ON_STRINGS
        bne @strings
        .repeat FAC_SIZE, i
        pla
        sta ARGSIGN - i
        .endrepeat
        jsr apply
        jmp @reduce
@strings:
        pla
        sta STRNG1
        pla
        sta STRNG1 + 1
        jsr apply_to_strings
        jmp @reduce

@done:  ldy #$FF
        clv
        lda FAC
        rts
@none_waits:
        ldx OPERATOR
        beq @done
        tax
@waits_on:
        txa
        pha
        tsx
        cpx #STACK_FLOOR + OPERATION_ROOM
        bcc @too_deep
        bit VALTYP
        bmi @push_string
        bit FACEXT
        bpl @rounded
        jsr f_round
@rounded:
        .repeat FAC_SIZE, i
        lda FAC + i
        pha
        .endrepeat
        lda OPERATOR
        jmp right_operand

@push_string:
        lda FACDESC + 1
        pha
        lda FACDESC
        pha
        lda OPERATOR
        cmp #OPERATOR_PLUS
        beq @for_strings
        and #ARITHMETIC
        bne @mismatch
@for_strings:
        lda OPERATOR
        ora #ON_STRINGS
        jmp right_operand
@mismatch:
        jmp type_mismatch
@too_deep:
        jmp MEMERR

; By token, from T_PLUS.
operators:
        .byte OPERATOR_PLUS
        .byte BINDS_SUM | ARITHMETIC | 1
        .byte BINDS_PRODUCT | ARITHMETIC | 2
        .byte BINDS_PRODUCT | ARITHMETIC | 3
        .byte BINDS_POWER | ARITHMETIC | 4
        .byte BINDS_AND | ARITHMETIC | 5
        .byte BINDS_OR | ARITHMETIC | 6
relations:
        .byte BINDS_RELATION | IF_GREATER
        .byte BINDS_RELATION | IF_EQUAL
        .byte BINDS_RELATION | IF_LESS

; Read the rest of a run of "<", "=" and ">", which may hold each once.
; In and out: Y = the operator so far. Out: Z clear.
read_relation:
        jsr CHRGET
        sec
        sbc #T_GREATER
        cmp #T_LESS + 1 - T_GREATER
        bcs @done
        tax
        tya
        and relations,x
        cmp #BINDS_RELATION
        bne @twice
        tya
        ora relations,x
        tay
        bne read_relation
@done:  tya
        rts
@twice: jmp syntax_error

; FAC = ARG, operator X, FAC.
apply:  bit VALTYP
        bmi @mismatch
        txa
        and #ARITHMETIC | %111
        cmp #ARITHMETIC
        bcc compare_numbers
        tax
        lda @high - ARITHMETIC,x
        pha
        lda @low - ARITHMETIC,x
        pha
        rts
@mismatch:
        jmp type_mismatch
@low:   .lobytes f_add_arg - 1, f_subtract_from_arg - 1, f_multiply_arg - 1, f_divide_arg - 1
        .lobytes FPWRT - 1, both - 1, either - 1
@high:  .hibytes f_add_arg - 1, f_subtract_from_arg - 1, f_multiply_arg - 1, f_divide_arg - 1
        .hibytes FPWRT - 1, both - 1, either - 1

        entry RELATION
        lda RELFLAGS
compare_numbers:
        pha
        bit ARGSIGN             ; f_compare wants ARG packed
        bmi @packed
        lda ARG + 1
        and #$7F
        sta ARG + 1
@packed:
        lda #<ARG
        ldy #>ARG
        jsr f_compare

; In: A = 1, 0 or $FF as the right operand is more, the same or less; the IF_ bits, pushed.
judge:  tax
        inx
        pla
        and relations,x
        bne true
        beq false

; FAC = ARG OR FAC; or ARG AND FAC.
        entry ORFAC
either: lda ARG
        bne true
        beq right_decides
        entry ANDFAC
both:   lda ARG
        beq false
right_decides:
        lda FAC
        bne true
false:  jmp load_false
true:   jmp load_true

; FAC = the string whose descriptor is at STRNG1, operator X, FAC.
apply_to_strings:
        jsr need_string
        txa
        and #ARITHMETIC | %111
        cmp #ARITHMETIC
        bcc compare_texts
        jmp concatenate

        entry STRREL
        entry STRREL6
        ldx ARG + 3
        stx STRNG1
        ldx ARG + 4
        stx STRNG1 + 1
        lda RELFLAGS
compare_texts:
        pha
        jsr compare_strings
        jmp judge
