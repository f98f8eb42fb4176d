; The IIe's way into $C100-$CFFF and back, which the other models lack. See services.s.

HAS_SERVICES .set ENHANCED && MODEL_IIC = 0

.if .not MODEL_IIC
SHOWCARDS = $FEC5   ; switch INTCXROM off
RTS7      = $FEC8   ; RTS
.endif

.if HAS_SERVICES
SERVICE   = $FBB4   ; run service number Y
SERVICE2  = $C100   ; the same, with INTCXROM on and the flags on the stack
COUTZ2    = $FC46   ; COUTZ of the character in Y
COUT1_2   = $FC95   ; COUT1, with a byte on the stack
.endif
