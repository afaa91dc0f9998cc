// Made by scripts/make-world.js from Natural Earth and GeoNames (CC BY 4.0).

/** Packed. */
export const REGION = {"land":["81z71z3:b]5^C`r3`B^feE_;b+az1kC_;f)a/_-bAe7_:^=_/^A^/a8a+g?^)b>_;t]Go+^;_/_6`]/{-`3o(b9v4`=h,b-b2a9e(_Ce@lGh4gGi,^Ab*c7c@e1p>o?(^*_Ad@e+e4b5o6bEfF_Ci.xC-^>_9e.bEcjGa,rEr@jCv,^Er/aCby8_A^ax6a3^;b.b+r]?`r:^E_A`D`Cg,^;pC`GbmCcDfCsx+c(hGk*aEj=_?kFa1n7_)kFa)bx5a8aEer=aA^vB^=h*_/^]<-s","A)h?.|jDa3`jE_/_rG`6dB^","FDs;6(^9^4dG^;`D_Cd4^3^r8b","GAt-60_3`(_A`rA^+_<`C_4b>`","52p-D6_G^6_3^@_;b=^0d/a@^u","B@c922`,^6_A^uEa`A^G`6d{"],"borders":["6Gs1>)^4`t<d0b(f<_.bp8a?a(h4^0fG^@l,e0a>a:nFa2c+_*c0^.dA_8_GcByCo8jqs<^89^]"],"names":"Walvis Bay;Swakopmund;Khorixas;Opuwo;Moçâmedes","points":":2yAB4^4^6n8x68a5._,8a71`*;b","sizes":"F_@_:_2_*`"};
