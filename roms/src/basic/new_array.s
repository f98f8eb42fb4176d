; Making an array, for DIM or at its first use.

DEFAULT_LENGTH = 11
ARRAY_BYTES    = HIGHTR
ARRAY_END      = HIGHDS
MULTIPLIER     = PRODUCT + 2

        section basic_far

; Make the array VARNAM at LOWTR, which is STREND, and clear COUNT's DIMENSIONING bit.
; In: COUNT subscripts are on the stack, beneath the return address.
make_array:
        lda #REAL_SIZE
        bit VARNAM + 1
        bpl @sized
        lda #DESCRIPTOR_SIZE
        bit VARNAM
        bpl @sized
        lda #INTEGER_SIZE
@sized: sta ARRAY_BYTES
        lda #0
        sta ARRAY_BYTES + 1
        lda COUNT
        asl a                   ; drops DIMENSIONING
        clc
        adc #ARRAY_LENGTHS
        sta OFFSET              ; the header's size

        tsx
        ldy #ARRAY_LENGTHS
@measure:
        jsr next_length
        jsr multiply_size
        iny
        iny
        cpy OFFSET
        bne @measure
        tya
        clc
        adc ARRAY_BYTES
        sta ARRAY_BYTES
        lda #0
        adc ARRAY_BYTES + 1
        sta ARRAY_BYTES + 1
        bcs @too_large
        tay
        lda ARRAY_BYTES
        adc LOWTR
        sta ARRAY_END
        tya
        adc LOWTR + 1
        sta ARRAY_END + 1
        bcc @claim
@too_large:
        jmp array_too_large
@claim: tay
        lda ARRAY_END
        jsr1 need_memory
        sta STREND
        sty STREND + 1
        jsr clear_array

        lda VARNAM
        sta (LOWTR),y
        iny
        lda VARNAM + 1
        sta (LOWTR),y
        iny
        lda ARRAY_BYTES
        sta (LOWTR),y
        iny
        lda ARRAY_BYTES + 1
        sta (LOWTR),y
        iny
        lda COUNT
        and #<~DIMENSIONING
        sta (LOWTR),y
        pha
        iny
        tsx
        inx
@length:
        jsr next_length
        lda FACTOR + 1
        sta (LOWTR),y
        iny
        lda FACTOR
        sta (LOWTR),y
        iny
        cpy OFFSET
        bne @length
        pla
        sta COUNT
        far_rts

; FACTOR = the length of the next dimension. In: X = a stack pointer two bytes above
; its subscript. Out: X is ready for the one after. Keeps Y.
next_length:
        inx
        inx
        lda #<DEFAULT_LENGTH
        sta FACTOR
        lda #>DEFAULT_LENGTH
        bit COUNT
        bpl @high
        clc
        lda STACK + 1,x
        adc #1
        sta FACTOR
        lda STACK + 2,x
        adc #0
@high:  sta FACTOR + 1
        rts

; ARRAY_BYTES = ARRAY_BYTES * FACTOR, or OUT OF MEMORY. Keeps X and Y.
multiply_size:
        lda ARRAY_BYTES
        sta INDEX
        lda ARRAY_BYTES + 1
        sta INDEX + 1
        lda #0
        sta ARRAY_BYTES
        sta ARRAY_BYTES + 1
@bit:   lsr FACTOR + 1
        ror FACTOR
        bcc @double
        clc
        lda ARRAY_BYTES
        adc INDEX
        sta ARRAY_BYTES
        lda ARRAY_BYTES + 1
        adc INDEX + 1
        sta ARRAY_BYTES + 1
        bcs array_too_large
@double:
        lda FACTOR
        ora FACTOR + 1
        beq @done
        asl INDEX
        rol INDEX + 1
        bcc @bit
        bcs array_too_large
@done:  rts

array_too_large:
        jmp1 MEMERR

; Y and A (high), X (low) = STRNG2 times A (high), MULTIPLIER (low), or OUT OF MEMORY.
        far_entry MULTWORD, multiply_words
multiply_words:
        sta FACTOR + 1
        lda MULTIPLIER
        sta FACTOR
        lda STRNG2
        sta ARRAY_BYTES
        lda STRNG2 + 1
        sta ARRAY_BYTES + 1
        jsr multiply_size
        ldx ARRAY_BYTES
        lda ARRAY_BYTES + 1
        tay
        clc
        bit FACTOR              ; 0 by now
        rts

; Zero ARRAY_BYTES bytes from LOWTR. Out: Y = 0.
clear_array:
        lda LOWTR
        sta INDEX
        lda LOWTR + 1
        sta INDEX + 1
        lda #0
        tay
        ldx ARRAY_BYTES + 1
        beq @rest
@page:  sta (INDEX),y
        iny
        bne @page
        inc INDEX + 1
        dex
        bne @page
@rest:  ldy ARRAY_BYTES
        beq @done
@byte:  dey
        sta (INDEX),y
        bne @byte
@done:  rts
