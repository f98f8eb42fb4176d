; Sharing out memory: NEW, CLEAR, FRE, and making room.
;
; From low to high lie the program, the simple variables, the arrays, free
; space and the strings.

        section basic

; NEW and CLEAR. Each goes on into empty_stack.
new_statement:
        bne ends_badly
        entry SCRTCH
        jsr new_text
        entry SETPTRS
rewind_and_clear:
        jsr rewind
        lda #0
clear_statement:
        bne ends_badly
        entry CLEARC
clear_variables:
        jsr forget_variables
        entry RESTACK
        jsr restore_statement

; Drop all loops, subroutines and temporary strings, and forbid CONT.
; Out: A = 0, which DOS stores.
        entry STKINI
empty_stack:
        tsx
        ldy STACK + 1,x
        lda STACK + 2,x
        ldx #STACK_TOP
        txs
        pha
        tya
        pha
        jsr drop_temporaries
        lda #0
        sta STACK + STACK_TOP + 1 ; neither a loop's token nor a subroutine's
        entry NOCONT
        lda #0
        sta SUBFLG
        sta OLDTEXT + 1
ends_badly:                     ; the statement loop finds the stray character
        rts

        section basic_far

; Make the program empty. In: carry set to leave a spare byte after it, as NEW does.
empty_text:
        ldy #LINE_LINK + 1
        lda #0
        sta LOCK
        sta (TXTTAB),y
        dey
        sta (TXTTAB),y
        ldx TXTTAB + 1
        lda TXTTAB
        adc #LINE_NUMBER
        bcc @end
        inx
@end:   sta PRGEND
        stx PRGEND + 1
        sta VARTAB
        stx VARTAB + 1
        far_rts

        section basic

; Forget all variables, arrays and strings.
forget_variables:
        ldx #1
@byte:  lda VARTAB,x
        sta STREND,x
        sta ARYTAB,x
        lda MEMSIZ,x
        sta FRETOP,x
        dex
        bpl @byte
        rts

; RESTORE
        entry RESTOR
restore_statement:
        ldy TXTTAB + 1
        lda #$FF
        clc
        adc TXTTAB
        bcs @point
        dey
@point: cpy #0
        jmp SETDATA

; TXTPTR = the byte before the program. Keeps X and Y.
        entry STXTPT
rewind: lda #$FF
        clc
        adc TXTTAB
        sta TXTPTR
        lda #$FF
        adc TXTTAB + 1
        sta TXTPTR + 1
        rts

; OUT OF MEMORY unless (Y,A) is below the strings, once they are packed.
; Keeps A, Y, LOWTR, HIGHTR and HIGHDS.
        entry REASON
need_memory:
        jsr @compare
        bcc @done
        pha
        tya
        pha
        jsr far_collect_garbage
        pla
        tay
        pla
        jsr @compare
        bcs out_of_memory
@done:  rts
@compare:
        cpy FRETOP + 1
        bne @done
        cmp FRETOP
        rts

; OUT OF MEMORY unless the stack has room for A more words. Keeps Y.
        entry CHKMEM
need_stack:
        asl a
        adc #STACK_FLOOR
        bcs out_of_memory
        sta INDEX
        tsx
        cpx INDEX
        beq out_of_memory
        bcc out_of_memory
        rts

out_of_memory:
        jmp MEMERR

; Make (Y,A), or HIGHDS, the end of the arrays if there is room, then move_up.
open_gap_to_highds:
        lda HIGHDS
        ldy HIGHDS + 1
        entry BLTU
        jsr need_memory
        entry BLTU1
        sty STREND + 1
        sta STREND
        jmp far_move_up

        section basic_far

; Move the bytes from LOWTR up to HIGHTR so that they end at HIGHDS, highest first.
; Out: HIGHTR and HIGHDS are a page below the starts of source and destination;
; A = the last byte moved, or 0; X and Y = 0.
move_up:
        lda HIGHTR
        sec
        sbc LOWTR
        tay                     ; the bytes beyond whole pages go first
        lda HIGHTR + 1
        sbc LOWTR + 1
        tax
        sty INDEX
        lda HIGHDS
        sec
        sbc INDEX
        sta HIGHDS
        php
        bcs @source
        dec HIGHDS + 1
@source:
        lda LOWTR
        cmp HIGHTR
        sta HIGHTR
        bcc move_part
        beq @no_part
        dec HIGHTR + 1
        bcs move_part
@no_part:
        tya
        bcs page_moved

; Move the bytes from offset Y down, then X - 1 pages below them. Programs that chain come in here.
move_from_y:
        php
        dex
        lda (HIGHTR),y
        sta (HIGHDS),y
move_part:
        tya
        lsr a
        bcs move_one
move_two:
        dey
        lda (HIGHTR),y
        sta (HIGHDS),y
move_one:
        dey
        lda (HIGHTR),y
        sta (HIGHDS),y
        cpy #0
        bne move_two
page_moved:
        dec HIGHTR + 1
        dec HIGHDS + 1
        dex
        cpx #$FF
        bne move_two
        plp
        ldx #0
        far_rts

        section basic_both
        entry BLTUY
        far_jmp move_from_y

        section basic

; FRE(anything): the bytes free once the strings are packed, as a signed number.
        entry DO_FRE
fre_function:
        bit VALTYP
        bpl @collect
        jsr release_value
@collect:
        jsr far_collect_garbage
        jmp from_integer
