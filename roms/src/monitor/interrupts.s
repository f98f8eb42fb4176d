; Interrupts on the enhanced IIe and the IIc.
;
; Whatever memory was switched in, the handler at IRQLOC runs with main memory, the ROM and the
; cards' ROMs, and its RTI puts everything back. A program that uses the auxiliary stack leaves
; the main stack's pointer at $0100 there. The vector points into slot 3's page, so that a
; program can copy it into the language card.
;
; That page takes $C800-$CFFF from the card that had it, and the handler may give it to another.
; So MSLOT is put back too, and the card that it names is selected again.

.if ENHANCED

; The switches that were on make a byte, which a BRK leaves in MACSTAT. From bit 7 down:
; ALTZP, PAGE2 with 80STORE, RAMRD, RAMWRT, the language card, its bank 1, its bank 2, INTCXROM.

MAIN_STACK_POINTER = STACK
AUX_STACK_POINTER  = STACK + 1
BREAK_FRAME        = 6          ; Y, X, A, P and the address
RESELECT_SIZE      = 19         ; the bytes of code that irq_reselect pushes

; Shift bit 7 of `status` into A. Clobbers Y.
.macro note status
        ldy status
        cpy #$80
        rol a
.endmacro

; Shift the top bit out of A, and write to `on` if it was set.
.macro resume on
        asl a
        bcc * + 5
        sta on
.endmacro

; Push the registers and the switches, and go through IRQLOC; or for a BRK, to NEWBRK.
irq_enter:
        pha
        txa
        pha
        tya
        pha
        cld
        lda RD80STORE
        and RDPAGE2
        tax
        bpl @note
        sta TXTPAGE1
@note:  note RDALTZP
        cpx #$80
        rol a
        note RDRAMRD
        note RDRAMWRT
        note RDLCRAM
        asl a
        asl a
        cpy #$80
        bcc @slots
        ora #%10
        bit RDLCBNK2
        bpl @rom
        eor #%11
@rom:   sta LCWRITE2
@slots:
.if MODEL_IIC
        asl a
.else
        note RDINTCXROM
        sta CLRINTCXROM
.endif
        tay
        tsx
        lda STACK + 4,x
        and #BREAK_FLAG
        cmp #BREAK_FLAG
        sta CLRRAMRD
        sta CLRRAMWRT
        sta CLRALTZP
        tya
        bcs irq_at_break
        bpl @handle
        sta SETALTZP
        stx AUX_STACK_POINTER
        ldx MAIN_STACK_POINTER
        sta CLRALTZP
        txs
@handle:
        pha
.if .not MODEL_IIC
        lda MSLOT
        pha
.endif
        lda #>irq_return
        pha
        lda #<irq_return
        pha
        php
        jmp (IRQLOC)

; The Monitor runs on the main stack, so a frame on the other one is brought across.
irq_at_break:
        bpl @enter
        sta MACSTAT
        ldy #BREAK_FRAME
@byte:  inx
        sta SETALTZP
        lda STACK,x
        sta CLRALTZP
        sta STACK,x
        dey
        bne @byte
        lda MACSTAT
@enter: jmp NEWBRK

; Where the handler's RTI leads: pull the switches and the registers, and resume.
irq_leave:
.if .not MODEL_IIC
        pla
        sta MSLOT
        tay
.endif
        pla
        asl a
        bcc @page
        tsx
        sta SETALTZP
        stx MAIN_STACK_POINTER
        ldx AUX_STACK_POINTER
        txs
@page:  resume TXTPAGE2
        resume SETRAMRD
        resume SETRAMWRT
        asl a
        asl a
        bcc @bank2
        bit LCRAM1
        bit LCRAM1
@bank2: asl a
        bcc @slots
        bit LCRAM2
        bit LCRAM2
@slots:
.if .not MODEL_IIC
        tax                     ; only INTCXROM's bit is left
        cpy #>KBD + 1
        bcc @no_card
        cpy #>EXPANSION_ROM
        bcs @no_card
        cpy #>COLUMNS80
        beq @no_card
        sta SETINTCXROM
        jmp irq_reselect
@no_card:
        txa
        resume SETINTCXROM
.endif
        pla
        tay
        pla
        tax
        pla
        rti

.if .not MODEL_IIC
; Push an instruction, last byte first. Clobbers A.
.macro push_code first, second, third
.ifnblank third
        lda #third
        pha
.endif
.ifnblank second
        lda #second
        pha
.endif
        lda #first
        pha
.endmacro

; Resume, with $C800-$CFFF given to the card in page Y. In: bit 7 of X = INTCXROM.
; No ROM of ours may be in view by then, so the last instructions run on the stack:
; STA CLRINTCXROM; BIT $CFFF; BIT $Cn00; STA CLRINTCXROM,Y; TXS; pull Y, X and A; RTI.
        section internal
irq_reselect:
        txa
        asl a
        tsx
        push_code TAX_OPCODE, PLA_OPCODE, RTI_OPCODE
        push_code PLA_OPCODE, TAY_OPCODE, PLA_OPCODE
        push_code TXS_OPCODE
        push_code STA_Y_OPCODE, <CLRINTCXROM, >CLRINTCXROM
        tya
        pha
        push_code BIT_ABS_OPCODE, 0
        push_code BIT_ABS_OPCODE, <RELEASE_EXPANSION_ROM, >RELEASE_EXPANSION_ROM
        push_code STA_OPCODE, <CLRINTCXROM, >CLRINTCXROM
        lda #0
        rol a
        tay                     ; for CLRINTCXROM, or SETINTCXROM which follows it
        lda #>STACK
        pha
        txa
        sec
        sbc #RESELECT_SIZE
        pha
        rts

        section expansion
.endif

.endif
