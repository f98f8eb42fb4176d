; Showing and clearing a page. All clobber A, Y and HSHAPE.

h_PAGE1 = $20           ; values of HPAGE
h_PAGE2 = $40

        section basic

; Show page 2 with no text, draw on it, and clear it.
        entry HGR2
        sta TXTPAGE2
        entry HGR2FULL
        sta MIXCLR
        clv
        entry HGR2CLEAR
        lda #h_PAGE2
        bne h_show

; The same for page 1, with four rows of text.
        at HGR
        lda #h_PAGE1
        section basic

; CALL -3100 comes here with A = $F3. It shows page 1 as it is, since what it clears is ROM.
        entry HSHOW
        sta TXTPAGE1
        sta MIXSET
        clv
        entry HPAGEON
h_show: sta HPAGE
        sta HIRES
        sta TXTCLR

; Fill the page in HPAGE with black, with the pattern in A, or with HBITS.
        lda #0
        sta HBITS
        entry BKGND
        ldy #0
        sty HSHAPE
        lda HPAGE
        sta HSHAPE + 1
@page:  jsr @every_other
        inc HSHAPE
        jsr @every_other
        dec HSHAPE
        inc HSHAPE + 1
        lda #h_PAGE1 - 1        ; up to the next multiple of 8 KB
        and HSHAPE + 1
        bne @page
        rts
@every_other:
        lda HBITS
@byte:  sta (HSHAPE),y
        iny
        iny
        bne @byte
        jmp h_shift_pattern

; These lie too close to the next entry point for a jump, and run on into it.
        at HCLR
        lda #0
        at HFILL
        sta HBITS
