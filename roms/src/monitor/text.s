; Text on the screen: the window and COUT1. Every routine here keeps X.
; Clearing and scrolling know both widths, and are reached through window.s.

        section monitor

; Out: the cursor is in the last row; STATUS = 0. Clobbers A, Y.
        anchor INIT
        ldy #0
        sty STATUS
        anchor INIT2
        bit LORES
        anchor INIT3
        bit TXTPAGE1
        anchor SETTXT
        bit TXTSET
        anchor SETTXT2
        lda #0
        jeq SETWND
        always

; Out: the cursor is in the last row. Clobbers A, Y.
        anchor SETGR
        bit TXTCLR
        anchor SETGR2
        bit MIXSET
        anchor SETGR3
        jsr CLRTOP
        anchor SETGR4
        lda #MIXED_ROW
        jmp SETWND

        section monitor_high

; In: A = top row. Out: the cursor is in the last row. Clobber A, Y.
        anchor SETWND
        sta WNDTOP
        lda #0                  ; for Z
        jmp_internal TO_FULL_WINDOW

        anchor SETWND2
        jmp_internal TO_OPEN_WINDOW

; Out: the cursor is at the window's top left. Clobbers A, Y.
        anchor HOME
        jmp_internal TO_CLEAR

        anchor RTS4
        rts

; Clobbers A, Y.
        anchor CLREOP
        jmp_internal TO_CLEAR_BELOW

; In, for CLREOLZ: Y = column, BASL = row. Clobber A, Y.
        at CLREOL
        sec
        .byte BCC_OPCODE        ; not taken; hides the CLC
        at CLREOLZ
        clc
        jmp txt_clear_line

        section monitor_high
txt_clear_line:
        sty BAS2L
.if MODEL_IIC
        call_internal win_clear_line
.else
        jmp_internal TO_CLEAR_LINE      ; a IIe has no room here for the quicker way
.endif

; In: A = a character. Out: A as INVFLG made it, but in 80 columns. Keep X and Y.
; The first IIe's know only 40 columns. COUT1 has a short cut for normal text.
        anchor COUT1
        bit RD80COL
        sty YSAV1
.if ENHANCED
        jmi txt_to_wide
.endif
        cmp #K_SPACE
        bcc txt_print_as_is
        and INVFLG
        cmp #K_SPACE
        bcc txt_print_as_is
        ldy CH
        sta (BASL),y
        iny
        sty CH
        cpy WNDWDTH
        bcc txt_printed
        pha
        jsr CR
        jmp txt_shown
txt_print_as_is:
        pha
        jsr VIDWAIT
txt_shown:
        pla
txt_printed:
        ldy YSAV1
        rts

        entry COUTZ
        sty YSAV1
.if ENHANCED
        bit RD80COL
        bmi txt_print_wide
.endif
        jmp txt_print_as_is

.if ENHANCED
txt_to_wide:
        cmp #K_SPACE
txt_print_wide:
        call_internal c80_output
.endif
