; Reset, the cold start and the search for a disk.
; They end at mon_start_up, with what to start in A: one of the next two, or the page of a card's
; ROM, to which LOC0 points. They clobber X, Y and A1.

START_BASIC  = 0
START_SOFTEV = 1

NAME_COLUMN  = 16
POWER_UP_KEY = $A5
CHIRP_CLICKS = 24               ; a cold start's beep is short, so that it is soon over

        cold_entry INITAN, mon_start_up
        jsr mon_reset_switches
        jmp mon_start

        cold_entry RESET, mon_start_up
        jsr mon_reset_switches
        jsr mon_reset_console

; Beep. Start cold if Open-Apple is down or PWREDUP is wrong, or else go through SOFTEV.
        cold_entry NEWMON, mon_start_up
mon_start:
        cld
        bit BUTN0               ; Open-Apple
        bmi @cold
        lda SOFTEV + 1
        eor PWREDUP
        cmp #POWER_UP_KEY
        bne @cold
        lda #K_BELL
        jsr far_cout
        jmp mon_resume
@cold:  jsr mon_chirp

        cold_entry REBOOT2, mon_start_up
        cold_entry PWRUP, mon_start_up
        jsr_near APPLEII

; Fill page 3's vectors, and point LOC0 at where slot 8 would be.
        cold_entry SETPG3, mon_start_up
        ldy #IRQLOC + 1 - BRKV
@copy:  lda mon_vectors,y
        sta BRKV,y
        dey
        bpl @copy
        lda #<EXPANSION_ROM
        sta LOC0
        lda #>EXPANSION_ROM
        sta LOC1

; A card that can boot has $20, $00 and $03 at $Cn01, $Cn03 and $Cn05. Boot sectors look for its
; page in MSLOT.
; In: LOC0 = the page of the slot above the next to try.
        cold_entry SLOOP, mon_start_up
mon_next_slot:
        dec LOC1
        lda LOC1
        cmp #>KBD
        beq mon_resume
        sta A1H
        lda #5
        sta A1L
@byte:  jsr far_peek
        ldy A1L
        cmp mon_signature - 1,y
        bne mon_next_slot
        dec A1L
        dec A1L
        bpl @byte
        lda LOC1
        sta MSLOT
        rts

; A SOFTEV of BASIC_COLD means that BASIC has not run yet. Later resets keep its program.
mon_resume:
        lda SOFTEV + 1
        eor #>BASIC_COLD
        ora SOFTEV
        beq @first
        lda #START_SOFTEV
        rts
@first: lda #<BASIC_WARM
        sta SOFTEV
        lda #START_BASIC
        rts

mon_signature:
        .byte $20, 0, $00, 0, $03

; Normal text in a full window, with the keyboard and the screen on the hooks. Clobbers A, X, Y.
        cold_entry OLDRST, MON
mon_reset_console:
        jsr_near INIT
        jsr_near SETNORM
        jsr_near SETVID
        jsr_near SETKBD
        rts

mon_chirp:
        ldy #CHIRP_CLICKS
        tone
        rts

; Clobbers A.
mon_reset_switches:
        cld
        sta CLR80COL
        sta CLR80STORE
        sta CLRALTCHAR
.if .not MODEL_IIC
        sta CLRAN0
        sta CLRAN1
        sta SETAN2
.endif
        sta SETAN3
        sta KBDSTRB
        lda #M_OFF
        sta VMODE
.if MODEL_IIC
        .assert M_OFF = BLINKING_CURSOR, error
        sta CURSOR_CODE
.endif
        rts

mon_vectors:
        .word OLDBRK                    ; BRKV
        .word BASIC_COLD                ; SOFTEV
        .byte >BASIC_COLD ^ POWER_UP_KEY
        .byte JMP_OPCODE, <IORTS, >IORTS        ; AMPERV
        .byte JMP_OPCODE, <MON, >MON            ; USRADR
        .byte JMP_OPCODE, <MON, >MON            ; NMI
        .word MON                       ; IRQLOC

; Out: Y = 0. Clobbers A.
mon_show_name:
        ldy #.strlen("Pocket2e")
@letter:
        lda mon_name - 1,y
        sta TEXT_PAGE + NAME_COLUMN - 1,y
        dey
        bne @letter
        rts

mon_name:
.if MODEL_IIC
        high_text "Pocket2c"
.else
        high_text "Pocket2e"
.endif
