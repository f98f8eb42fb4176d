; Reaching the machine itself: PEEK, POKE, WAIT, CALL, USR, PDL, PR# and IN#.

        section basic

; PEEK(address). It keeps LINNUM, which may hold a POKE's address.
        entry DO_PEEK
peek_function:
        lda FAC
        cmp #EXPONENT_WORD + 1
        bcs @too_large
        jsr to_word
        sta INDEX
        lda FACINT
        sta INDEX + 1
        ldy #0
        lda (INDEX),y
        tay
        jmp from_byte
@too_large:
        jmp illegal_quantity

; POKE address,byte
        entry DO_POKE
poke_statement:
        jsr evaluate_address_and_byte
        entry POKE_X
        txa
        ldy #0
        sta (LINNUM),y
        rts

; WAIT address,mask[,flip]: until the byte there, with `flip` inverted, has a bit of `mask`.
        entry DO_WAIT
wait_statement:
        jsr evaluate_address_and_byte
        stx FORPNT
        ldx #0
        cmp #','
        sec
        bne wait_for_bit
        jsr evaluate_next_byte
        entry WAIT_X
wait_for_bit:
        stx FORPNT + 1
        ldy #0
@poll:  txa
        eor (LINNUM),y
        and FORPNT
        beq @poll
        rts

; CALL address. The routine returns straight to the statement loop.
        entry DO_CALL
call_statement:
        jsr evaluate_number
        entry CALL_FAC
        jsr to_address
        jmp (LINNUM)

; USR(anything): the routine at USRJMP leaves a number in FAC.
usr_function:
        jsr USRJMP
        jsr CHRGOT
        jmp need_number

; PDL(paddle)
        entry DO_PDL
pdl_function:
        jsr to_byte
        entry PDL_X
        jsr PREAD
        jmp from_byte

; PR# slot
        entry DO_PR
pr_statement:
        jsr evaluate_byte
        entry PR_X
        txa
        jmp OUTPORT

; IN# slot
        entry DO_IN
in_statement:
        jsr evaluate_byte
        entry IN_X
        txa
        jmp INPORT
