; Arrays: DIM, and finding an element. Their layout is in layout.inc.

DIMENSIONING = $80        ; in COUNT, above the number of subscripts
ELEMENT      = DEST       ; an element's number within its array
FACTOR       = PRODUCT    ; a dimension's length, doubling as it is multiplied

        section basic_far

; DIM name(last[,last...])[,name...]
dimension:
        jsr1 read_name
        cmp #'('
        beq @array
        jsr1 find_or_make_simple
        bcc @more
@array: ldy #DIMENSIONING
        jsr1 read_subscripts
        lda ARRAY_BYTES         ; programs find the elements' size in X
        sec
        sbc OFFSET
        tax
        ldy #ARRAY_SIZE + 1
        clv
@more:  jsr CHRGOT
        beq @done
        jsr1 expect_comma
        jmp dimension
@done:  far_rts

        section basic

; Read the subscripts, at TXTPTR, of the array VARNAM, and make that if need be.
; Out: VARPNT and (Y,A) = the element; VARNAM, VALTYP and INTFLG are kept.
find_element:
        ldy #0

; The same for DIM if Y is DIMENSIONING. The subscripts gather on the stack.
read_subscripts:
        tya
        pha
        lda VARNAM
        pha
        lda VARNAM + 1
        pha
        jsr CHRGET
        jsr evaluate_index
        pla
        sta VARNAM + 1
        pla
        sta VARNAM
        pla
        tay
        iny
        lda FACINT
        pha
        lda FACINT + 1
        pha
        ldx #0
        lda (TXTPTR,x)
        cmp #','
        beq read_subscripts
        sty COUNT
        jsr expect_close
        entry FINDELEM
        jsr find_array
        bcs @exists
        jsr far_make_array
@exists:
        ldy #ARRAY_DIMENSIONS
        lda COUNT
        bmi @again
        cmp (LOWTR),y
        bne @wrong
        jmp index_array
@again: ldx #ERR_REDIMENSIONED
        jmp raise
@wrong: jmp bad_subscript

; Pull COUNT subscripts, last first, for the array at LOWTR, and return as find_element.
; In: Y = ARRAY_DIMENSIONS. Entered by JMP.
index_array:
        lda #0
        sta ELEMENT
        sta ELEMENT + 1
@dimension:
        iny
        lda (LOWTR),y
        sta FACTOR + 1
        iny
        lda (LOWTR),y
        sta FACTOR
        pla
        tax
        cmp FACTOR
        pla
        sta INDEX + 1
        sbc FACTOR + 1
        bcc @multiply
        jmp bad_subscript

@add:   clc                     ; INDEX + 1 (high), X = the subscript + ELEMENT * FACTOR
        txa
        adc FACTOR
        tax
        lda INDEX + 1
        adc FACTOR + 1
        sta INDEX + 1
@double:
        asl FACTOR
        rol FACTOR + 1
@multiply:
        lda ELEMENT
        ora ELEMENT + 1
        beq @multiplied
        lsr ELEMENT + 1
        ror ELEMENT
        bcs @add
        bcc @double
@multiplied:
        stx ELEMENT
        lda INDEX + 1
        sta ELEMENT + 1
        dec COUNT
        bne @dimension
        jmp point_to_element

; Return as find_element, for element number ELEMENT of the array at LOWTR.
; In: Y = the offset of the header's last byte; X and INDEX + 1 = ELEMENT too.
point_to_element:
        lda #0
        sta VALTYP
        sta INTFLG
        txa
        asl a
        rol INDEX + 1
        bit VARNAM + 1
        bpl @real
        bit VARNAM
        bpl @string
        sec
        ror INTFLG
        tax
        bcc @scaled             ; two bytes each
@string:
        dec VALTYP
        bne @once_more          ; three
@real:  asl a                   ; five
        rol INDEX + 1
@once_more:
        adc ELEMENT
        tax
        lda INDEX + 1
        adc ELEMENT + 1
        sta INDEX + 1
        txa
@scaled:
        sty INDEX
        sec
        adc INDEX
        bcc @offset
        inc INDEX + 1
        clc
@offset:
        adc LOWTR
        sta VARPNT
        lda INDEX + 1
        adc LOWTR + 1
        sta VARPNT + 1
        tay
        lda VARPNT
        rts

; Look for the array VARNAM. Out: LOWTR = it, with carry set, or else STREND.
find_array:
        lda ARYTAB + 1
        ldx ARYTAB
@array: stx LOWTR
        sta LOWTR + 1
        cpx STREND
        sbc STREND + 1
        bcs @missing
        ldy #0
        lda (LOWTR),y
        cmp VARNAM
        bne @other
        iny
        lda (LOWTR),y
        cmp VARNAM + 1
        beq @done
@other: ldy #ARRAY_SIZE
        txa
        clc
        adc (LOWTR),y
        tax
        iny
        lda LOWTR + 1
        adc (LOWTR),y
        bcc @array
@missing:
        clc
@done:  rts

; LOWTR = the array whose name alone is at TXTPTR; OUT OF DATA if there is none.
find_whole_array:
        jsr CHRGOT
        jsr read_name
        jsr find_array
        bcc @missing
        rts
@missing:
        jmp out_of_data

; The same for programs, which find these in A and X, and V set by the first array.
        far_entry GETARYPT, point_to_array
point_to_array:
        jsr1 find_whole_array
        clv
        lda LOWTR
        cmp ARYTAB
        bne @done
        lda LOWTR + 1
        cmp ARYTAB + 1
        bne @done
        bit @set_v
@done:  ldx #ERR_REDIMENSIONED
        ldy #0
        lda #TEMPPT
        sec
@set_v: rts
