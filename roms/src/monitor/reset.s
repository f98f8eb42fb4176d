; The entry points of a reset and a cold start, and how the machine names itself.

        at $FFFA
        .word NMI
        .word RESET
.if ENHANCED
        .word C80_IRQ
.else
        .word IRQ
.endif

; The bytes by which programs tell the models apart.
        at VERSION
        .byte IIE_VERSION

        at ZIDBYTE2 - 1
        .byte 0                 ; the revision of a Macintosh's IIe card
.if MODEL_IIC
        .byte $FF, $00          ; the first IIc, with no 3.5-inch drive
.elseif ENHANCED
        .byte $00, $E0
.else
        .byte $00, $EA
.endif

; Early versions of ProDOS find no memory in a machine without this name here. It is never shown.
        at FAMILY_NAME
        high_text "APPLE ]["

; Programs know an Autostart Monitor by the opcode here.
        at NOFIX - 3
        .byte JMP_OPCODE

        section monitor

; Out: A = PWREDUP. Programs check the opcode here too.
        anchor SETPWRC
        lda SOFTEV + 1
        anchor SETPWRC2
        eor #POWER_UP_KEY
        sta PWREDUP
        rts

; A cold start, as from the next byte.
        anchor REBOOT
        nop
        jmp REBOOT2

; Go where startup.s says. In: A, and N and Z for it.
mon_start_up:
        .assert START_BASIC = 0 && START_SOFTEV < $80, error
        jeq XBASIC
        jpl NOFIX
.if .not MODEL_IIC
        sta CLRINTCXROM
.endif
        jmp (LOC0)

        anchor NOFIX
        jmp (SOFTEV)

; Out: the cursor is at the top left. Clobbers A, Y.
        entry APPLEII
        jsr HOME
        jmp_internal TO_SHOW_NAME
