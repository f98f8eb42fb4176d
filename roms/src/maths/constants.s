; The packed constants that programs borrow, each the nearest to its true value.

.macro f_constant address, bytes
        at address
        .byte bytes
.endmacro

; One that the second bank needs too.
.macro f_far_constant address, bytes
        f_constant address, {bytes}
        f_constant BANK2 + address, {bytes}
.endmacro

        f_constant     CON_ZERO,     {$00, $00, $00, $00, $00} ; and the empty string's descriptor
        f_far_constant CON_ONE,      {$81, $00, $00, $00, $00}
        f_constant     CON_SQR_HALF, {$80, $35, $04, $F3, $34}
        f_constant     CON_SQR_TWO,  {$81, $35, $04, $F3, $34}
        f_constant     CON_NEG_HALF, {$80, $80, $00, $00, $00}
        f_far_constant CON_LOG_TWO,  {$80, $31, $72, $17, $F8}
        f_far_constant CON_TEN,      {$84, $20, $00, $00, $00}
        f_constant     CON_BILLION,  {$9E, $6E, $6B, $28, $00}
        f_far_constant CON_HALF,     {$80, $00, $00, $00, $00}
        f_far_constant CON_LOG2_E,   {$81, $38, $AA, $3B, $29}
        f_far_constant CON_HALF_PI,  {$81, $49, $0F, $DA, $A2}
        f_constant     CON_TWO_PI,   {$83, $49, $0F, $DA, $A2}
        f_constant     CON_QUARTER,  {$7F, $00, $00, $00, $00}
