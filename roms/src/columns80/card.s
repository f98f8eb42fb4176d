; Slot 3's page: the entry points and the signature of an 80-column card.
; Running here also switches a IIe's internal $C800-$CFFF in, where the rest is.

        at COLUMNS80
        jmp c80_start

; Pascal knows a card by $38 at $Cn05 and $18 at $Cn07. They run as SEC and CLC, and the $18
; also serves as the offset of the branch between them.
        at C80_INPUT
        sec
        bcs c80_to_input
        jmp c80_output

        at COLUMNS80 + $0B
        .byte $01               ; it has Pascal 1.1's entry points
        .byte $88               ; it is an 80-column card
        .byte <PINIT, <PREAD11, <PWRITE, <PSTATUS

        at C80_OUTPUT + 1 + $18
c80_to_input:
        jmp c80_input

; Pascal's entry points must lie in this page.
        section slot_3
        entry PINIT, c80_pascal_init
        entry PREAD11, c80_pascal_read
        entry PWRITE, c80_pascal_write
        entry PSTATUS, c80_pascal_status

; Out: Z set if the hook at Y points at the card's first byte. Clobbers A.
c80_hook_is_new:
        lda a:1,y
        eor #>COLUMNS80
        ora a:0,y
        rts

.if ENHANCED
; An interrupt and its handler's RTI both come through this page, which brings the rest back.
        at C80_IRQ - 3
irq_return:
        jmp irq_leave
        bit irq_return          ; ProDOS knows by this opcode that slot 3 handles interrupts
        jmp irq_enter
.endif
