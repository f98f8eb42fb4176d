; Moving data and control between main and auxiliary memory. All of it lies in slot 3's page.

; Add Y + 1 to `pointer`.
.macro step_past pointer
        tya
        sec
        adc pointer
        sta pointer
        bcc * + 4
        inc pointer + 1
.endmacro

; AUXMOVE. In: A1 to A2 = source, A4 = destination; carry set for main to auxiliary.
; Out: A1 and A4 are past their ranges. Keeps A, X, Y and the switches.
        section slot_3
        anchor AUXMOVE
        pha
        txa
        pha
        tya
        pha
        lda RDRAMRD
        pha
        lda RDRAMWRT
        pha
        lda #0
        rol a
        tay                     ; each switch's "on" follows its "off"
        sta CLRRAMWRT,y
        eor #1
        tay
        sta CLRRAMRD,y
        jsr c80_copy
        pla
        ldy #<CLRRAMWRT
        jsr c80_restore_switch
        pla
        ldy #<CLRRAMRD
        jsr c80_restore_switch
        pla
        tay
        pla
        tax
        pla
        sec
        rts

; Set the switch whose "off" is at $C000,Y as bit 7 of A says.
c80_restore_switch:
        asl a
        bcc @write
        iny
@write: sta KBD,y
        rts

; Copy whole pages, then the rest. A range that ends before it starts is one byte. Clobbers A, X, Y.
c80_copy:
        sec
        lda A2L
        sbc A1L
        tay
        lda A2H
        sbc A1H
        bcs @sized
        lda #0
        tay
@sized: tax
        tya
        pha
        ldy #0
        txa
        beq @rest
@page:  lda (A1L),y
        sta (A4L),y
        iny
        bne @page
        inc A1H
        inc A4H
        dex
        bne @page
@rest:  pla
        tax
        inx
        dey
@byte:  iny
        lda (A1L),y
        sta (A4L),y
        dex
        bne @byte
        step_past A1L
        step_past A4L
        rts

; XFER. In: XFERV = address; carry set for auxiliary memory; overflow set for its zero page and
; stack. The address is carried over into the other memory's XFERV. Keeps A, X and Y.
        anchor XFER
        pha
        lda XFERV + 1
        pha
        lda XFERV
        sta CLRRAMRD
        sta CLRRAMWRT
        bcc @address
        sta SETRAMRD
        sta SETRAMWRT
@address:
        sta XFERV
        pla
        sta XFERV + 1
        pla
        sta CLRALTZP
        bvc @go
        sta SETALTZP
@go:    jmp (XFERV)
