; The way from $F800-$FFFF into $C100-$CFFF, in either bank, and back.
; $F800-$FFFF is short of room, so a routine that can be reached this way should be. One that need
; not be quick takes no number here: see cold_entry.s.

; The routines, by the number that mon_internal takes. Those in the second bank come first. They run
; with interrupts off, and reach the first bank and the cards only through far_cout, far_peek and
; jsr_near.
TO_DECODE      = 0
TO_LIST        = 2
TO_ASSEMBLE    = 4
TO_DIFFERENCE  = 6
TO_EDIT        = 8
TO_ESCAPE      = 10
TO_NARROW      = 12
TO_WIDEN       = 14
TO_SHOW_NAME   = 16
TO_COLD_ENTRY  = 18
TO_SWITCHES    = 20
FAR_ROUTINES   = 11

TO_OPEN_WINDOW = 22
TO_FULL_WINDOW = 24
TO_CLEAR       = 26
TO_CLEAR_BELOW = 28
TO_CLEAR_LINE  = 30
TO_SCROLL      = 32
TO_OWN_HOOK    = 34
TO_READ_KEY    = 36
TO_PICK        = 38
TO_CLEAR_LORES = 40
TO_SERVICE     = 42

; Call `routine` with the internal ROM showing, where a IIe normally shows its cards' ROMs, and
; return. A, X, Y and the carry go in. They come out with the same carry, and slot_flags.
.macro call_internal routine
        .local done
        slot_flags
        php
.if MODEL_IIC
        jsr routine
        plp
.else
        sta SETINTCXROM
        jsr routine
        plp
        bmi done
        sta CLRINTCXROM
.endif
done:   rts
.endmacro

; Run routine number Y, which gets X and the carry. It takes 25 cycles more than call_internal.
        section monitor_high
        quick
mon_internal:
        call_internal mon_dispatch

; The same for the 80-column firmware, which cannot count on $F800-$FFFF.
        section last_page
c80_internal:
        call_internal mon_dispatch

        section internal
mon_dispatch:
        jmp_through mon_routines

mon_routines:
        .repeat FAR_ROUTINES
        .word mon_to_far - 1
        .endrepeat
        .word win_open - 1
        .word win_open_fully - 1
        .word win_clear - 1
        .word win_clear_below - 1
        .word win_clear_line - 1
        .word win_scroll - 1
        .word win_own_hook - 1
        .word key_read - 1
        .word scr_pick - 1
        .word lores_clear - 1
.if HAS_SERVICES
        .word mon_service - 1
.endif

        section monitor_far
far_dispatch:
        jmp_through far_routines

far_routines:
        .word dis_decode - 1
        .word dis_list - 1
        .word asm_line - 1
        .word mon_difference - 1
        .word line_edit - 1
        .word scr_escape - 1
        .word c80_narrow_rows - 1
        .word c80_widen_rows - 1
        .word mon_show_name - 1
        .word cold_dispatch - 1
        .word mon_reset_switches - 1

; From the second bank, call a routine of the first that takes no registers. The cards show, unless
; it lies in their place. A, X, Y and the flags come out.
.macro jsr_near routine
        ldx #>(routine - 1)
        ldy #<(routine - 1)
        jsr far_call
.endmacro

; Out: A = the byte at A1, as the first bank sees it. Clobbers X, Y.
far_peek:
        ldy A1H
        cpy #>KBD
        bcs @near
        ldy #0
        lda (A1L),y
        rts
@near:  jsr_near mon_peek
        rts

        section monitor
mon_peek:
        ldy #0
        lda (A1L),y
        rts

; A write to either switch swaps the ROM under the running code, so each bank holds the
; instructions that follow the other's.
        at $C200 + PORT_SIZE
mon_to_far:
        sei
        sta SETROMBANK2
        .res 6                  ; the second bank's turn
        rts
far_call:                       ; the rest of jsr_near
        .res 3
        jsr mon_call
        jmp mon_back_to_far
far_cout:                       ; COUT, for the second bank
        .res 3
        jsr mon_cout_outside
mon_back_to_far:
        sta SETROMBANK2
mon_crossings_end:

        at BANK2 + mon_to_far + 4
        jsr far_dispatch
        sta CLRROMBANK2
        at BANK2 + far_call
        sta CLRROMBANK2
        at BANK2 + far_cout
        sta CLRROMBANK2
        at BANK2 + mon_crossings_end
        rts

; The last steps of those two, which code in the first bank may call too: COUT, and the routine
; after the address in X and Y. A IIe can show its cards only to code above them.
.if MODEL_IIC
mon_cout_outside = COUT
.else
        section monitor_high
mon_cout_outside:
        sta CLRINTCXROM
        jsr COUT
mon_back_inside:
        sta SETINTCXROM
        rts

        anchor SHOWCARDS
        sta CLRINTCXROM
        anchor RTS7
        rts
.endif

        section internal
mon_call:
.if .not MODEL_IIC
        cpx #>RELEASE_EXPANSION_ROM + 1
        bcc @inside
        lda #>(mon_back_inside - 1)
        pha
        lda #<(mon_back_inside - 1)
        pha
        txa
        pha
        tya
        pha
        jmp SHOWCARDS
.endif
@inside:
        txa
        pha
        tya
        pha
        rts
