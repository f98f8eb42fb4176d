; Escape sequences: the keys that follow Esc while a line is read.

ESCAPE_BEGINS = 0
ESCAPE_ENDS   = 0
ESCAPE_STAYS  = 1

; Offsets in scr_escapes, which has three bytes for each key.
LAST_ESCAPES    = 3 * 8
PRINTED_ESCAPES = LAST_ESCAPES + 3 * 9
ESCAPES_SIZE    = PRINTED_ESCAPES + 3 * 3

; In: C80_CHAR = a key, or ESCAPE_BEGINS.
; Out: A = ESCAPE_STAYS, ESCAPE_ENDS, or a key for RDCHAR to give, which ends it too. Keeps X.
scr_escape:
        lda C80_CHAR
        .assert ESCAPE_BEGINS = 0, error
        beq @stay
        to_capital
        ldy #ESCAPES_SIZE
@find:  dey
        dey
        dey
        bmi @end
        cmp scr_escapes,y
        bne @find
        cpy #LAST_ESCAPES
        bcs @last
        jsr @obey
@stay:  lda VMODE
        ora #M_ESCAPE
        bit VMODE
        bmi @stays
        sta VMODE
@stays: lda #ESCAPE_STAYS
        rts

@last:  cpy #PRINTED_ESCAPES
        bcs @print
        jsr @obey
@end:   lda #ESCAPE_ENDS
@leave: bit VMODE
        bmi @left
        pha
        lda VMODE
        and #<~M_ESCAPE
        sta VMODE
        pla
@left:  rts

; These are the 80-column firmware's alone. They work by printing a control code, since DOS notices
; a change of the hooks only when it comes from within one.
@print: bit VMODE
        bmi @end
        lda scr_escapes + 1,y
        jsr @leave
        jsr far_cout
        bit VMODE
        bpl @end
        lda #K_CTRL + 'X'       ; switching the firmware off cancels the line
        rts

@obey:  txa
        pha
        ldx scr_escapes + 2,y
        lda scr_escapes + 1,y
        tay
        jsr far_call
        pla
        tax
        rts

.macro escape key, routine
        .byte key
        .word routine - 1
.endmacro

; Keys that stay in escape mode; then those that end it; then those that print a code.
scr_escapes:
        escape K_HIGH + 'I', scr_up
        escape K_HIGH + 'J', scr_left
        escape K_HIGH + 'K', scr_right
        escape K_HIGH + 'M', scr_down
        escape K_UP, scr_up
        escape K_LEFT, scr_left
        escape K_RIGHT, scr_right
        escape K_DOWN, scr_down

        escape K_HIGH + '@', scr_clear_window
        escape K_HIGH + 'A', scr_right
        escape K_HIGH + 'B', scr_left
        escape K_HIGH + 'C', scr_down
        escape K_HIGH + 'D', scr_up
        escape K_HIGH + 'E', scr_clear_right
        escape K_HIGH + 'F', scr_clear_below
        escape K_CTRL + 'D', c80_ignore_codes
        escape K_CTRL + 'E', c80_obey_codes

        .byte K_HIGH + '4', K_40_COLUMNS, 0
        .byte K_HIGH + '8', K_80_COLUMNS, 0
        .byte K_CTRL + 'Q', K_QUIT, 0
