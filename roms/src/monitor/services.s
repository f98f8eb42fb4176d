; Where the enhanced IIe's Monitor reaches the rest of its firmware. A program that brings a copy
; of that Monitor for the language card, or a part of one, comes here.

SERVICES = 16

        section monitor

; Run service number Y on A. Out: as mon_internal. Clobbers BAS2H.
        entry SERVICE
        sta C80_CHAR
        sty BAS2H
        jmp_internal TO_SERVICE

; COUT1, but for a byte to drop from the stack. In: carry set if INVFLG applies.
        entry COUT1_2
        bcc @drop
        and INVFLG
@drop:  sty YSAV1
        tay
        pla

; COUTZ of the character in Y. In: YSAV1 = what Y should be.
        entry COUTZ2
        tya
        ldy YSAV1
        jmp COUTZ

; SERVICE, with INTCXROM already on and slot_flags on the stack: enter by JMP.
        entry SERVICE2, mon_service_and_leave

        section internal
mon_service_and_leave:
        sta C80_CHAR
        sty BAS2H
        jsr mon_service
        plp
        jmi RTS7
        jmp SHOWCARDS

; In: BAS2H = the number; C80_CHAR = A.
mon_service:
        lda BAS2H
        cmp #SERVICES
        bcs @none
        asl a
        tay
        jmp_through mon_services
@none:  rts

mon_services:
        .word svc_print_wide - 1        ; 0: COUT1 with 80COL on
        .word svc_escape_key - 1        ; 1
        .word svc_row - 1               ; 2: BASCALC
        .word svc_key_in - 1            ; 3: KEYIN
        .word svc_row_in_window - 1     ; 4: VTABZ
        .word win_clear - 1             ; 5: HOME
        .word win_scroll - 1            ; 6: SCROLL
        .word svc_clear_right - 1       ; 7: CLREOL
        .word win_clear_line - 1        ; 8: CLREOLZ, from column BAS2L
        .word svc_reset - 1             ; 9
        .word win_clear_below - 1       ; 10: CLREOP
        .word svc_under_cursor - 1      ; 11: the start of RDKEY
        .word win_open - 1              ; 12: SETWND2
        .word svc_nothing - 1           ; 13: the mini-assembler, which we do not offer here
        .word svc_hook - 1              ; 14: the end of IOPRT
        .word scr_pick - 1              ; 15: the right arrow

; In: YSAV1 = Y.
svc_print_wide:
        ldy YSAV1
        lda C80_CHAR
        jmp c80_output

; Out: A = the key as a capital, or the letter that moves the cursor as that arrow does.
svc_escape_key:
        lda C80_CHAR
        to_capital
        ldy #SVC_ARROWS - 1
@try:   cmp svc_arrows,y
        bne @next
        lda svc_arrow_letters,y
@next:  dey
        bpl @try
svc_nothing:
        rts

SVC_ARROWS = 4
svc_arrows:
        .byte K_UP, K_LEFT, K_RIGHT, K_DOWN
svc_arrow_letters:
        high_text "IJKM"

; In: BASL = a row's number. Out: A = BASL; Y = what A was.
svc_row:
        lda BASL
        point_at_row BASL
        ldy C80_CHAR
        rts

svc_row_in_window:
        lda BASL
        ldy C80_CHAR
        jmp scr_row

; Its 40-column cursor does not blink.
svc_key_in:
        lda C80_CHAR
        ldy CH
        sta (BASL),y
        bit RD80COL
        jmi c80_key_in
        jsr key_show_cursor
        jsr c80_wait
        sta (BASL),y
        lda KBD
        sta KBDSTRB
        rts

svc_clear_right:
        sec
        jmp win_clear_line

svc_reset:
        ldy #TO_SWITCHES
        jmp mon_to_far

; A card's hook has a low byte of 0.
svc_hook:
        lda 0,x
        jne win_own_hook
        rts

svc_under_cursor:
        ldy CH
        lda (BASL),y
        rts
