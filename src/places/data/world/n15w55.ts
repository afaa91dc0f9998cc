// Made by scripts/make-world.js from Natural Earth and GeoNames (CC BY 4.0).

/** Packed. */
export const REGION = {"land":["/.9^**)^Be<c>a:a9`.a7a4^7j=b=_-`D_+`{7bFcu","?;8^DB(^q*`5_(_;`@^1c=`x3_8c9_,cB^","C>4^46(^yDa=_:g1aC_D`Aj0_0^",")57^>4(^4k=^s4_/_(^Ej>^7a:_1a;_D`1`D_7c.`8c","+84^6/|@c:ad*`]8`=_@_1a,^9`9^)a6_e7dE_/_]=`4bA_6bi","GA5^(3z3`6c=h<ej*`E_.^A^3^B^Ca/_=`dGb4`Ca,n]k8^","3,5^0<z+^>eC`4^9`E`,^=^A^1aB`/`6b,`","G77^42z=_(_5cC_4f]dy"],"borders":[],"names":"Tarrafal;Mindelo;Ribeira Brava;Santa Maria","points":"746^FBz?4_>,`<2^+n*?_+^","sizes":"4_(`2_<_"};
