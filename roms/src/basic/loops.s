; FOR and NEXT. A loop's frame on the stack is described in layout.inc.

; Push FAC, rounded and packed. Clobbers FTEMP1.
.macro push_packed
        .local next
        jsr f_store_temp1
        ldx #REAL_SIZE - 1
next:   lda FTEMP1,x
        pha
        dex
        bpl next
.endmacro

        section basic

; FOR variable = first TO limit [STEP step]
        entry DO_FOR
for_statement:
        jsr read_name
        bit INTFLG
        bpl @real
        jmp syntax_error
@real:  jsr find_or_make_simple
        jsr assign
        pla                     ; the frame takes the place of the return address
        pla
        tsx
        jsr find_loop
        bcc @room
        txa                     ; a loop that is begun again ends, with all inside it
        adc #FOR_SIZE - 1
        tax
        txs
@room:  tsx
        cpx #STACK_FLOOR + FOR_SIZE + 3
        bcs @frame
        jmp MEMERR
@frame: pha                     ; FOR_TEXT, which is known last
        pha
        lda CURLIN + 1
        pha
        lda CURLIN
        pha
        lda #T_TO
        jsr expect
        jsr need_number
        jsr evaluate_number
        push_packed
        jsr load_true
        jsr CHRGOT
        cmp #T_STEP
        bne @step
        jsr CHRGET
        jsr evaluate_number
@step:  jsr f_sign
        pha
        push_packed
        lda FORPNT + 1
        pha
        lda FORPNT
        pha
        lda #T_FOR
        pha
        tsx
        lda TXTPTR + 1
        sta STACK + FOR_TEXT,x
        lda TXTPTR
        sta STACK + FOR_TEXT + 1,x
        jmp run_on

; Find the loop of the variable at FORPNT, above the latest GOSUB.
; In: X = a stack pointer. Out: if found, carry set and X has that frame on top.
find_loop:
        lda STACK + FOR_TOKEN,x
        cmp #T_FOR
        bne @none
        lda STACK + FOR_VARIABLE,x
        cmp FORPNT
        bne @outer
        lda STACK + FOR_VARIABLE + 1,x
        cmp FORPNT + 1
        beq @done
@outer: txa
        clc
        adc #FOR_SIZE
        tax
        bcc find_loop
@none:  clc
@done:  rts

; find_loop, for a statement's subroutine. Out: Z if it is found, and A = FORPNT.
        entry FNDFOR
        tsx
        .repeat 4
        inx
        .endrepeat
        jsr find_loop
        bcc @other
        lda FORPNT
        cmp FORPNT
        rts
@other: cmp #T_FOR
        rts

; NEXT [variable[,variable...]]
        entry DO_NEXT
next_statement:
        bne @named
        tsx
        inx
        inx
        lda STACK + FOR_VARIABLE,x
        sta FORPNT
        lda STACK + FOR_VARIABLE + 1,x
        sta FORPNT + 1
        lda STACK + FOR_TOKEN,x
        cmp #T_FOR
        beq @step
@no_loop:
        jmp no_loop

@named: jsr find_variable
        sta FORPNT
        sty FORPNT + 1
        tsx
        inx
        inx
        jsr find_loop
        bcc @no_loop
@step:  txs                     ; the carry is set
        txa
        adc #FOR_STEP - 1
        ldy #>STACK
        jsr f_load
        ldy FORPNT + 1
        lda FORPNT
        jsr f_add
        jsr f_store_variable
        tsx
        txa
        clc
        adc #FOR_LIMIT
        ldy #>STACK
        jsr f_compare
        tsx
        cmp STACK + FOR_SIGN,x
        beq @finished
        ldy #FOR_LINE - FOR_LIMIT       ; f_compare has left its pointer at the limit
@place: lda (FCOMPARED),y
        ldx loop_place - (FOR_LINE - FOR_LIMIT),y
        sta 0,x
        iny
        cpy #FOR_SIZE + 1 - FOR_LIMIT
        bcc @place
        jmp run_on

@finished:
        txa
        adc #FOR_SIZE - 1
        tax
        txs
        ldy #0
        lda (TXTPTR),y
        cmp #','
        beq @another
        jmp run_on
@another:
        pha                     ; in place of a statement's return address
        pha
        jsr CHRGET
        jmp @named

; Where the frame's bytes from FOR_LINE on belong when the loop goes round again.
        table
loop_place:
        .byte CURLIN, CURLIN + 1, TXTPTR + 1, TXTPTR
