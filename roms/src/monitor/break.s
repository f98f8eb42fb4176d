; BRK, and the copy of the registers that the Monitor keeps.

BREAK_FLAG = %00010000
REGISTERS  = 5

; ProDOS enters two bytes in, with A already in ACC.
        at IRQ
.if ENHANCED
        nop
        .byte BIT_ABS_OPCODE    ; hides the LDA
        lda ACC
        jmp C80_IRQ
.else
        sta ACC
        jmp irq_plain
.endif

.macro register_names
        high_text "AXYPS"
.endmacro

        at RTBL
        register_names

        section monitor

; Out: A, X, Y and P as SAVE stored them.
        anchor RESTORE
        lda STATUS
        pha
        anchor RESTORE2
        lda ACC
        anchor RESTR1
        ldy YREG
        ldx XREG
        plp
        rts

; Out: decimal mode is off. Clobber A, X.
        anchor SAVE
        sta ACC
        anchor SAV1
        php
        sty YREG
        stx XREG
        pla
        sta STATUS
        tsx
        stx SPNT
        cld
        anchor IORTS
        rts

        anchor RTI1
        rti

.if .not ENHANCED
; The first IIe leaves memory as it is, and gives the handler A in ACC.
irq_plain:
        pla
        pha
        and #BREAK_FLAG
        bne irq_break
        jmp (IRQLOC)
.endif

; In: A = the memory switches; Y, X, A and the BRK's frame on the stack.
        entry NEWBRK
        sta MACSTAT
        pla
        tay
        pla
        tax
        pla
        sta ACC

; In: ACC, X and Y as at the BRK, and its frame on the stack. Out: PCL = the BRK's address + 2.
        anchor BREAK
irq_break:
        plp
        jsr SAV1
        pla
        tay
        pla
        sty PCL
        sta PCH
        ldy YREG
        jmp (BRKV)

; In: PCL and the registers as BREAK saved them. Does not return.
        anchor OLDBRK
        jsr INSDS1
        jsr RGDSP1
        jmp MON

        entry REGZ, REGDSP

; Out: A3 = ACC, so that the Monitor's ":" changes the registers; X = 0. Clobber A.
        anchor REGDSP
        jsr CROUT
        anchor RGDSP1
        ldx #0
        stx A3H
        lda #ACC
        sta A3L
        ldx #<-REGISTERS
        jmp RDSP1

; In: X = a register's number less REGISTERS.
        section monitor_far
        cold_entry RDSP1
brk_show_register:
        jsr dis_space
        lda brk_register_names + REGISTERS - $100,x
        jsr far_cout
        lda ACC + REGISTERS,x
        jsr print_equals
        jsr dis_hex
        inx
        bmi brk_show_register
        rts

brk_register_names:
        register_names
