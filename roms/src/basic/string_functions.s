; What can be done with strings: "+", comparison, and the functions.

        section basic

; FAC = the string whose descriptor is at STRNG1, followed by FAC.
concatenate:
        ldy #0
        lda (FACDESC),y
        clc
        adc (STRNG1),y
        bcs @too_long
        jsr new_string
        jsr append_left
        jsr release_value
        jsr append
        ldy STRNG1 + 1
        lda STRNG1
        jsr release
        jmp push_temporary
@too_long:
        jmp too_long

; Release FAC and the string whose descriptor is at STRNG1.
; Out: A = 1, 0 or $FF as FAC sorts after it, with it or before it.
compare_strings:
        jsr release_value
        sta COUNT
        stx DEST
        sty DEST + 1
        ldy STRNG1 + 1
        lda STRNG1
        jsr release
        sta OFFSET
        ldy #$FF
@next:  iny
        cpy COUNT
        beq @one_ends
        cpy OFFSET
        beq @one_ends
        lda (DEST),y
        cmp (INDEX),y
        beq @next
@differ:
        lda #1
        bcs @done
        lda #$FF
@done:  rts
@one_ends:
        lda COUNT
        sec
        sbc OFFSET
        bne @differ
        rts

; Read "(string,n", with n from 1 to 255. Out: DSCPTR = the string; X = n; A = what follows.
read_string_and_count:
        jsr expect_open
        jsr evaluate
        jsr expect_comma
        jsr need_string
        lda FACDESC
        pha
        lda FACDESC + 1
        pha
        jsr evaluate_byte
        tay
        pla
        sta DSCPTR + 1
        pla
        sta DSCPTR
        tya
        rts

; MID$(string,first[,count])
mid_function:
        jsr read_string_and_count
take_middle:
        stx OFFSET
        ldx #$FF
        cmp #','
        bne @counted
        lda OFFSET
        pha
        lda DSCPTR
        pha
        lda DSCPTR + 1
        pha
        jsr evaluate_next_byte
        pla
        sta DSCPTR + 1
        pla
        sta DSCPTR
        pla
        sta OFFSET
@counted:
        lda OFFSET
        jsr close_and_need_count
        dec OFFSET
        jmp slice

; Read ")"; then ILLEGAL QUANTITY if A was 0. Out: Y = 0. Keeps X.
close_and_need_count:
        pha
        jsr expect_close
        pla
        beq @zero
        rts
@zero:  jmp illegal_quantity

; LEFT$(string,count)   RIGHT$(string,count)
left_function:
        jsr read_string_and_count
take_left:
        txa
        jsr close_and_need_count
        tya
        beq slice_from
right_function:
        jsr read_string_and_count
take_right:
        txa
        jsr close_and_need_count
        eor #$FF
        sec
        adc (DSCPTR),y
        bcs slice_from
        tya
slice_from:
        sta OFFSET

; FAC = at most X characters of the string at DSCPTR, after its first OFFSET. In: Y = 0.
slice:  stx COUNT
        lda (DSCPTR),y
        sec
        sbc OFFSET
        bcs @left_over
        tya
@left_over:
        cmp COUNT
        bcc @sized
        txa
@sized: jsr new_string
        lda DSCPTR
        ldy DSCPTR + 1
        jsr release
        txa
        clc
        adc OFFSET
        tax
        bcc @copy
        iny
@copy:  lda DSCTMP
        jsr append_from
        jmp push_temporary

; The same three, for a caller that has read the string and the number, and pushed them.
        entry DO_LEFT
        ldy #$FF
        bne pull_string_and_count
        entry DO_RIGHT
        ldy #1
        bne pull_string_and_count
        entry DO_MID
        ldy #0
pull_string_and_count:
        pla
        pla
        pla
        tax
        pla
        sta DSCPTR
        pla
        sta DSCPTR + 1
        tya
        bmi take_left
        bne take_right
        jsr CHRGOT
        jmp take_middle

; LEN(string)
        entry DO_LEN
len_function:
        jsr measure_string
        jmp from_byte

; release_string, for a function that gives a number. Out: A, Y and Z = the length; X = 0.
        entry GETSTR
measure_string:
        jsr release_string
        ldx #0
        stx VALTYP
        tay
        rts

; ASC(string)
        at DO_ASC
asc_function:
        jsr measure_string
        section basic
        entry ASCTEXT
        beq @empty
        ldy #0
        lda (INDEX),y
        tay
        jmp from_byte
@empty: jmp illegal_quantity

; CHR$(code)
        entry DO_CHR
        pla
        pla
chr_function:
        jsr to_byte
        lda #1
        jsr new_string
        lda FACINT + 1
        ldy #0
        sta (FRESPC),y
        jmp push_temporary

; STR$(number)
        entry DO_STR
        pla
        pla
str_function:
        jsr FOUT
        jmp quoted_string

        section basic_far

; VAL(string). FIN needs a zero after the text, so one is put there for the while.
; The byte after the highest string may be a soft switch: that string is copied first.
read_value:
        jsr1 measure_string
        bne @digits
        jmp1 f_zero
@digits:
        sta COUNT
        lda (INDEX),y
        pha
        tya
        ldx INDEX
        ldy INDEX + 1
        clc
        adc INDEX
        tya
        adc #0
        cmp #>KBD
        bne @in_memory
        jsr copy_to_free_space
@in_memory:
        lda TXTPTR
        pha
        lda TXTPTR + 1
        pha
        stx TXTPTR
        sty TXTPTR + 1
        stx DSCPTR
        sty DSCPTR + 1
        ldy COUNT
        lda #0
        sta (DSCPTR),y
        jsr CHRGOT
        jsr1 f_parse
        pla
        sta STRNG2 + 1
        pla
        sta STRNG2
        ldy COUNT
        pla
        sta (DSCPTR),y
        jmp1 go_past_string

; Copy the COUNT characters at Y (high), X (low) to the free space after the arrays.
; Out: Y (high), X (low) = the copy, or the original if less than two pages are free.
copy_to_free_space:
        lda STREND + 1
        sta FRESPC + 1
        clc
        adc #2
        cmp FRETOP + 1
        bcs @done
        lda STREND
        sta FRESPC
        lda COUNT
        jsr1 append_from
        ldx STREND
        ldy STREND + 1
@done:  rts
