; String values: their space, their temporary descriptors, and storing them.
;
; A string in FAC is the address of a descriptor: a variable's, or one of three
; temporary ones, which form a stack. The text lies in the program, or between
; FRETOP and MEMSIZ. Whoever uses up a string value releases it.

        section basic

; DSCPTR = FACDESC, then new_string.
        entry STRINI
        ldx FACDESC
        stx DSCPTR
        ldx FACDESC + 1
        stx DSCPTR + 1

; allocate, and describe that space in DSCTMP.
        entry STRSPA
new_string:
        jsr allocate
        sta DSCTMP
        sty DSCTMP + 2
        stx DSCTMP + 1
        rts

; Take room for A characters, packing the strings if need be.
; Out: FRETOP, FRESPC and Y (high), X (low) = the room. Keeps A.
        entry GETSPA
allocate:
        sta FRESPC
        sec
        lda FRETOP
        sbc FRESPC
        tax
        lda FRETOP + 1
        sbc #0
        tay
        cpx STREND
        sbc STREND + 1
        lda FRESPC
        bcc @full
        stx FRESPC
        stx FRETOP
        sty FRESPC + 1
        sty FRETOP + 1
        rts
@full:  pha
        jsr far_collect_garbage
        tax
        pla
        cpx #0
        bne allocate
        sta FRESPC
        cpy FRESPC
        bcs allocate
        jmp MEMERR

; FAC = the text at (Y,A), up to a zero or else a quote; or X; or CHARAC or ENDCHR.
; Out: STRNG1 = its start; STRNG2 = its end, past any closing quote.
; Text in the first three pages is in a buffer that will be used again, so it is copied.
quoted_string:
        ldx #ASCII_QUOTE
        entry STRLT1
        stx ENDCHR
        stx CHARAC
        entry STRLT2
delimited_string:
        sty DSCTMP + 2
        sta DSCTMP + 1
        sty STRNG1 + 1
        sta STRNG1
        ldy #0
@scan:  lda (DSCTMP + 1),y
        beq @end
        cmp CHARAC
        beq @end
        cmp ENDCHR
        beq @end
        iny
        bne @scan
@end:   sty DSCTMP
        eor #ASCII_QUOTE
        bne @past
        iny
@past:  tya
        clc
        adc DSCTMP + 1
        sta STRNG2
        lda DSCTMP + 2
        tay
        adc #0
        sta STRNG2 + 1
        cpy #>IN + 1
        bcs push_temporary
        lda DSCTMP
        jsr new_string
        ldy STRNG1 + 1
        ldx STRNG1
        jsr append_from

; FAC = DSCTMP, as a temporary string.
        entry PUTNEW
push_temporary:
        ldx TEMPPT
        cpx #TEMPORARIES_END
        bcs @none_free
        stx LASTPT
        stx FACDESC
        ldy #0
        sty FACDESC + 1
        dey
        sty VALTYP
        .repeat DESCRIPTOR_SIZE, n
        lda DSCTMP + n
        sta 0,x
        inx
        .endrepeat
        stx TEMPPT
        rts
@none_free:
        jmp too_complex

; Free every temporary descriptor. Clobbers A.
drop_temporaries:
        lda #TEMPST - DESCRIPTOR_SIZE
        sta LASTPT
        lda #TEMPST
        sta TEMPPT
        rts

; Free the descriptor at (Y,A), with Z set, if it is the latest temporary one.
; Keeps A, X and Y.
pop_temporary:
        cpy #0
        bne @done
        cmp LASTPT
        bne @done
        sbc #DESCRIPTOR_SIZE
        sta LASTPT
        adc #DESCRIPTOR_SIZE - 1
        sta TEMPPT
        ldy #0
@done:  rts

; Release FAC, which must be a string; or FAC; or the descriptor at (Y,A). If that is
; temporary it is freed, and so is its text if that is the lowest. The text stays readable.
; Out: A and Z = the length; INDEX and Y (high), X (low) = the text.
        entry FRESTR
release_string:
        jsr need_string
        entry FREFAC
release_value:
        ldy FACDESC + 1
        lda FACDESC
        entry FRETMP
release:
        jsr pop_temporary
        bne describe
        tax
        ldy 2,x
        cpy FRETOP + 1
        bne @described
        ldy 1,x
        cpy FRETOP
        bne @described
        tya
        clc
        adc 0,x
        sta FRETOP
        bcc @described
        inc FRETOP + 1
@described:
        txa
        ldy #0

; Read the descriptor at (Y,A). Out: as release.
describe:
        sty PRODUCT + 1
        sta PRODUCT
        ldy #DESCRIPTOR_SIZE - 1
        lda (PRODUCT),y
        sta INDEX + 1
        dey
        lda (PRODUCT),y
        sta INDEX
        tax
        dey
        lda (PRODUCT),y
        ldy INDEX + 1
        ora #0
        rts

; Give back the A characters at FRETOP. Out: INDEX = Y (high), X (low). Keeps A, X and Y.
        far_entry FRETEXT, release_text
release_text:
        sty INDEX + 1
        stx INDEX
        tax
        clc
        adc FRETOP
        sta FRETOP
        bcc @done
        inc FRETOP + 1
@done:  txa
        ldx INDEX
        ora #0
        rts

        section basic

; Copy to FRESPC, and step that: the string whose descriptor is at STRNG1; or A
; characters from Y (high), X (low); or A characters from INDEX.
        entry MOVINS
append_left:
        ldy STRNG1 + 1
        lda STRNG1
append_described:
        jsr describe
        entry MOVSTR
append_from:
        sty INDEX + 1
        stx INDEX
        entry MOVINDEX
append: sta PRODUCT
        ldy #0
        beq @test
@copy:  lda (INDEX),y
        sta (FRESPC),y
        iny
@test:  cpy PRODUCT
        bne @copy
        tya
        ldy #0
        clc
        adc FRESPC
        sta FRESPC
        bcc @done
        inc FRESPC + 1
@done:  rts

; Store the string in FAC in the descriptor at FORPNT. Text in the program is
; shared and a temporary's is taken over; another variable's is copied.
        entry GETSPT
store_string:
        lda FACDESC + 1
        beq take_string
        ldy #2
        lda (FACDESC),y
        cmp FRETOP + 1
        bne @compared
        dey
        lda (FACDESC),y
        cmp FRETOP
@compared:
        bcc take_string
        entry PUTCOPY
        ldy #0
        lda (FACDESC),y
        jsr new_string
        lda FACDESC
        ldy FACDESC + 1
        jsr append_described
        lda #<DSCTMP
        ldy #>DSCTMP
        beq store_descriptor
        entry PUTSTR
take_string:
        lda FACDESC
        ldy FACDESC + 1

; Copy the descriptor at (Y,A) to FORPNT, and free it if it is temporary. Clobbers DSCPTR.
        entry COPY
store_descriptor:
        sty DSCPTR + 1
        sta DSCPTR
        jsr pop_temporary
        ldy #$FF
@byte:  iny
        lda (DSCPTR),y
        sta (FORPNT),y
        cpy #DESCRIPTOR_SIZE - 1
        bne @byte
        ora #0
        rts
